using System.Collections;
using System.Globalization;
using System.Reflection;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>
/// Marks a property, or a constructor's parameter, as a setting. Its name, type, range and default are written there
/// once: the library checks them, and the runner lists them and reads them from experiment files. A setting is a
/// number, a Boolean, a string, an enum, a list of numbers (<c>IReadOnlyList&lt;double&gt;</c>), or a part with
/// settings of its own.
/// </summary>
/// <param name="description">One sentence on what it does and, if the default is null, on what happens then.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class SettingAttribute(string description) : Attribute
{
    /// <summary>One sentence on what it does.</summary>
    public string Description { get; } = description;

    /// <summary>
    /// Its key in an experiment file. By default that is its name in lower case, with hyphens between the words.
    /// </summary>
    public string? Key { get; init; }

    /// <summary>The least value allowed, for a number or each number of a list.</summary>
    public double Min { get; init; } = double.NegativeInfinity;

    /// <summary>Whether <see cref="Min"/> itself is refused.</summary>
    public bool ExcludeMin { get; init; }

    /// <summary>The greatest value allowed.</summary>
    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>The allowed numbers in words, such as "from 0 to 1".</summary>
    internal string Range =>
        (double.IsFinite(Min), double.IsFinite(Max)) switch
        {
            (true, true) => ExcludeMin
                ? Invariant($"above {Min} and at most {Max}")
                : Invariant($"from {Min} to {Max}"),
            (true, false) => ExcludeMin ? Invariant($"above {Min}") : Invariant($"at least {Min}"),
            (false, true) => Invariant($"at most {Max}"),
            _ => "finite",
        };

    /// <summary>The key of the property or parameter that it marks.</summary>
    internal string KeyFor(string member) => Key ?? Spelling.Kebab(member);

    /// <summary>Whether a number is finite and in range.</summary>
    internal bool Allows(double value) =>
        double.IsFinite(value) && (ExcludeMin ? value > Min : value >= Min) && value <= Max;

    internal static void CheckAll(object part)
    {
        foreach (PropertyInfo property in part.GetType().GetProperties())
            property.GetCustomAttribute<SettingAttribute>()?.Check(property.Name, property.GetValue(part));
    }

    private void Check(string name, object? value)
    {
        switch (value)
        {
            case null or string or bool:
                break;
            case Enum choice:
                if (!Enum.IsDefined(choice.GetType(), choice))
                    throw new ArgumentException(
                        $"{name} is {choice}, but must be one of {string.Join(", ", Enum.GetNames(choice.GetType()))}.",
                        name
                    );
                break;
            case IConvertible number:
                if (!Allows(number.ToDouble(CultureInfo.InvariantCulture)))
                    throw new ArgumentException(Invariant($"{name} is {number}, but must be {Range}."), name);
                break;
            case IEnumerable list:
                foreach (object? item in list)
                    Check(name, item);
                break;
            default:
                CheckAll(value);
                break;
        }
    }
}
