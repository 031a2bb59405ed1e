using System.Reflection;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>One key of an experiment file: what the checks and <c>moeakit list</c> know of it.</summary>
/// <param name="Member">The name of the property or parameter that it sets.</param>
/// <param name="Type">Its type, without any <see cref="Nullable{T}"/> around it.</param>
/// <param name="Rule">Its description and range.</param>
/// <param name="Default">Its value when it is left out.</param>
/// <param name="Property">
/// The property that it sets; null for a constructor's parameter or one of the experiment's own keys.
/// </param>
internal sealed record Setting(
    string Member,
    Type Type,
    SettingAttribute Rule,
    object? Default = null,
    PropertyInfo? Property = null
)
{
    public string Key { get; } = Rule.KeyFor(Member);

    public bool IsWhole => Type == typeof(int) || Type == typeof(long);

    public bool IsNumberList => Type.IsAssignableFrom(typeof(double[])) && Type != typeof(object);

    /// <summary>Whether its value is itself a part, such as a crossover.</summary>
    public bool IsPart =>
        !Type.IsValueType && Type != typeof(string) && !IsNumberList && !Type.IsAssignableTo(typeof(Node));
}
