using Microsoft.Extensions.DependencyInjection;
using MoeaKit.Algorithms;
using MoeaKit.Problems;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// One line for each part that an experiment can name. Its settings and defaults are read from its class.
/// </summary>
internal static class BuiltInParts
{
    public static IServiceCollection AddBuiltInParts(this IServiceCollection services) =>
        services
            .AlgorithmsAndOperators()
            .Part<Zdt1>("zdt1", "Convex front")
            .Part<Zdt2>("zdt2", "Concave front")
            .Part<Zdt3>("zdt3", "Front in five pieces")
            .Part<Zdt4>("zdt4", "Convex front behind many local ones")
            .Part<Zdt5>("zdt5", "Deceptive bits, a front of 31 points")
            .Part<Zdt6>("zdt6", "Concave front, unevenly reached")
            .Part<Dtlz1>("dtlz1", "Linear front behind many local ones")
            .Part<Dtlz2>("dtlz2", "Spherical front")
            .Part<Dtlz3>("dtlz3", "Spherical front behind many local ones")
            .Part<Dtlz4>("dtlz4", "Spherical front, unevenly reached")
            .Part<Dtlz5>("dtlz5", "Degenerate front")
            .Part<Dtlz6>("dtlz6", "Degenerate front, hard to reach")
            .Part<Dtlz7>("dtlz7", "Front in pieces")
            .Part<InvertedDtlz1>("inverted-dtlz1", "Flat front that points the other way")
            .Part<ConvexDtlz2>("convex-dtlz2", "Sharply convex front")
            .Part<Wfg1>("wfg1", "Wavy convex front, strong bias, flat regions")
            .Part<Wfg2>("wfg2", "Convex front in six pieces")
            .Part<Wfg3>("wfg3", "Front that holds a line")
            .Part<Wfg4>("wfg4", "Concave front behind many local fronts")
            .Part<Wfg5>("wfg5", "Concave front, deceptive")
            .Part<Wfg6>("wfg6", "Concave front, variables tied together")
            .Part<Wfg7>("wfg7", "Concave front, biased position variables")
            .Part<Wfg8>("wfg8", "Concave front, linked distance variables")
            .Part<Wfg9>("wfg9", "Concave front, biased, deceptive and multimodal")
            .Part<Uf1>("uf1", "Convex front, variables linked by a sine")
            .Part<Uf2>("uf2", "Convex front, variables linked by a spiral")
            .Part<Uf3>("uf3", "Convex front, linked variables, many local fronts")
            .Part<Uf4>("uf4", "Concave front, linked variables")
            .Part<Uf5>("uf5", "Front of 21 points, linked variables")
            .Part<Uf6>("uf6", "A point and two segments, linked variables")
            .Part<Uf7>("uf7", "Straight front, linked variables")
            .Part<Uf8>("uf8", "Spherical front, linked variables")
            .Part<Uf9>("uf9", "Two flat triangles, linked variables")
            .Part<Uf10>("uf10", "Spherical front, linked variables, many local fronts")
            .Part<Kursawe>("kursawe", "Front in pieces, with no closed form")
            .Part<Bnh>("bnh", "Convex front, two mild constraints")
            .Part<Osy>("osy", "Front of five arcs on six constraints")
            .Part<Tnk>("tnk", "Front in pieces on a wavy constraint")
            .Part<C1Dtlz1>("c1-dtlz1", "DTLZ1, feasible only next to the front")
            .Part<C2Dtlz2>("c2-dtlz2", "DTLZ2, feasible only in separate caps")
            .Part<C3Dtlz4>("c3-dtlz4", "DTLZ4, with the front on its constraints")
            .Part<CarSide>("car-side", "Car side impact: three objectives, ten constraints")
            .Part<WeldedBeam>("welded-beam", "Cost against deflection, four constraints")
            .Part<Knapsack>("knapsack", "Binary choice of items for several knapsacks")
            .Part<Tsp>("tsp", "One tour, measured on several maps")
            .Part<HvIndicator>("hv", "Hypervolume")
            .Part<BestIndicator>("best", "The best value, where there is one objective")
            .Part<GdIndicator>("gd", "Generational distance: from the points to the true front")
            .Part<IgdIndicator>("igd", "Inverted generational distance: from the true front to the points")
            .Part<IgdPlusIndicator>("igd-plus", "IGD that counts only where a point is worse")
            .Part<EpsilonIndicator>("epsilon", "Additive epsilon: the shift that would cover the true front")
            .Part<SpacingIndicator>("spacing", "Deviation of the distances between neighbours")
            .Part<R2Indicator>("r2", "Mean weighted Tchebycheff distance from the ideal point")
            .Part<UaIndicator>("ua", "Uniformity assessment, reconstructed")
            .Part<SaIndicator>("sa", "Spread assessment, reconstructed");

    private static IServiceCollection AlgorithmsAndOperators(this IServiceCollection services)
    {
        foreach (NamedPart part in NamedPart.All)
            services.Register(new Part(part.Name, part.Type, part.Summary));
        return services;
    }

    private static IServiceCollection Part<T>(this IServiceCollection services, string name, string summary) =>
        services.Register(new Part(name, typeof(T), summary));

    /// <summary>Registers a part under its name and under its class's name.</summary>
    private static IServiceCollection Register(this IServiceCollection services, Part part) =>
        services
            .AddSingleton(part)
            .AddKeyedSingleton(Spelling.Fold(part.Name), part)
            .AddKeyedSingleton(Spelling.Fold(part.Type.Name), part);
}
