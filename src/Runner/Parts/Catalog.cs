using Microsoft.Extensions.DependencyInjection;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>Finds parts by kind and name. A kind is the base class that the parts share, such as Algorithm.</summary>
internal sealed class Catalog(IServiceProvider services)
{
    private const string OwnProblemHint =
        " A problem of your own needs a 'source' or a 'command', or else a 'known' table for trials run by hand.";

    public static Catalog BuiltIn() => new(new ServiceCollection().AddBuiltInParts().BuildServiceProvider());

    public static string NameOf(Type kind) => Spelling.Kebab(kind.Name);

    public static Type KindOf(Type type) =>
        type.BaseType is { } parent && parent != typeof(object) ? KindOf(parent) : type;

    public IEnumerable<Part> All(Type kind) =>
        services.GetServices<Part>().Where(part => part.Type.IsAssignableTo(kind));

    public Part? Find(Type kind, string name) =>
        services.GetKeyedServices<Part>(Spelling.Fold(name)).FirstOrDefault(part => part.Type.IsAssignableTo(kind));

    public Part Get(Type kind, string name, Place place) =>
        Find(kind, name)
        ?? throw place.Error(
            Spelling.Unknown(
                NameOf(kind),
                name,
                All(kind).Select(part => part.Name),
                "'moeakit list' shows them all." + (kind == typeof(Core.Problem) ? OwnProblemHint : "")
            )
        );

    /// <summary>The part that an instance is of. One that was never registered goes by its class's name.</summary>
    public Part Of(object instance) =>
        All(instance.GetType()).FirstOrDefault(part => part.Type == instance.GetType())
        ?? new Part(Spelling.Kebab(instance.GetType().Name), instance.GetType(), "");
}
