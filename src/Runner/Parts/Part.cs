using System.Reflection;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>Something that an experiment can name: an algorithm, a problem, an indicator or an operator.</summary>
internal sealed class Part
{
    private readonly Lazy<Setting[]> settings;

    public Part(string name, Type type, string summary)
    {
        Name = name;
        Type = type;
        Summary = summary;
        settings = new(() => [.. ParameterSettings(), .. PropertySettings()]);
    }

    public string Name { get; }

    public Type Type { get; }

    public string Summary { get; }

    /// <summary>The user's file that it comes from; null for one of MoeaKit's own.</summary>
    public Plugin? Plugin { get; init; }

    public IReadOnlyList<Setting> Settings => settings.Value;

    private ConstructorInfo Constructor =>
        Type.GetConstructors()
            .Where(c => c.GetParameters().All(p => p.HasDefaultValue))
            .MaxBy(c => c.GetParameters().Length)
        ?? throw new ArgumentException($"{Type.Name} needs a public constructor whose parameters all have defaults.");

    /// <summary>
    /// Makes an instance, with the given values in place of the defaults. What its constructor throws is not wrapped.
    /// </summary>
    public object Create(IReadOnlyDictionary<Setting, object?> values)
    {
        object?[] arguments =
        [
            .. Constructor
                .GetParameters()
                .Select(parameter =>
                    values.Keys.FirstOrDefault(s => s.Property is null && s.Member == parameter.Name) is { } setting
                        ? values[setting]
                        : parameter.DefaultValue
                ),
        ];
        object instance = Constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);
        foreach ((Setting setting, object? value) in values)
            setting.Property?.SetValue(instance, value, BindingFlags.DoNotWrapExceptions, null, null, null);
        return instance;
    }

    /// <summary>
    /// Calls into the part's code. Whatever a plug-in throws is a fault in the user's input, reported at the given
    /// place.
    /// </summary>
    public T Guard<T>(Place place, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception error) when (Plugin is not null && error is not InputException)
        {
            throw place.Error(
                error is ArgumentException refusal && refusal.GetType() == typeof(ArgumentException)
                    ? $"{Name}: {InputException.Reason(refusal)}"
                    : $"{Type.Name} in '{Plugin.Source}' could not be set up. It threw {Plugin.Describe(error)}"
            );
        }
    }

    private IEnumerable<Setting> ParameterSettings() =>
        from parameter in Constructor.GetParameters()
        let rule = parameter.GetCustomAttribute<SettingAttribute>()
        where rule is not null
        select new Setting(parameter.Name!, Plain(parameter.ParameterType), rule, parameter.DefaultValue);

    private IEnumerable<Setting> PropertySettings()
    {
        PropertyInfo[] properties =
        [
            .. Type.GetProperties().Where(p => p.CanWrite && p.GetCustomAttribute<SettingAttribute>() is not null),
        ];
        object? defaults = properties.Length == 0 ? null : Create(new Dictionary<Setting, object?>());
        return properties.Select(p => new Setting(
            p.Name,
            Plain(p.PropertyType),
            p.GetCustomAttribute<SettingAttribute>()!,
            p.GetValue(defaults),
            p
        ));
    }

    private static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;
}
