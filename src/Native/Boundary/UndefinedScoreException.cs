namespace MoeaKit.Native.Boundary;

/// <summary>An indicator has no value for a valid set, such as an empty one.</summary>
internal sealed class UndefinedScoreException(string message) : Exception(message);
