using MoeaKit.Core;

namespace MoeaKit.Native.Boundary;

/// <summary>Finds things by name, spelled in any of the ways that an experiment file allows.</summary>
internal static class Names
{
    public static T Find<T>(string kind, string name, IEnumerable<T> all, Func<T, string> nameOf)
    {
        foreach (T item in all)
        {
            if (Spelling.Same(nameOf(item), name))
                return item;
        }
        throw Unknown(kind, name, all.Select(nameOf));
    }

    public static object EnumValue(Type type, string kind, string name) =>
        Enum.Parse(type, Find(kind, name, Enum.GetNames(type), Spelling.Kebab));

    public static ArgumentException Unknown(string kind, string name, IEnumerable<string> known)
    {
        string message = Spelling.Unknown(kind, name, known);
        return new ArgumentException(char.ToUpperInvariant(message[0]) + message[1..]);
    }
}
