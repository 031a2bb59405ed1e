namespace MoeaKit.Native.Boundary;

/// <summary>The caller gave one kind of value where another belongs, such as text for a number.</summary>
internal sealed class WrongTypeException(string message) : Exception(message);
