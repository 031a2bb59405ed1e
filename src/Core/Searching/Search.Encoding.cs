using System.Collections;

namespace MoeaKit.Core;

// How an algorithm that knows only plain variables searches log scales, steps, ordered values and shares.
public abstract partial class Search
{
    /// <summary>The search that drives this one, and has its steps; null if this one is driven by its user.</summary>
    private readonly Search? host;

    /// <summary>
    /// A search of the context's problem, whose breeding and selection are those of a search of its encoding.
    /// </summary>
    internal static Search OverEncoding(SearchContext context, Func<SearchContext, Search> createInner) =>
        new EncodingSearch(context, createInner);

    private sealed class EncodingSearch : Search
    {
        private readonly EncodedProblem encoded;
        private readonly Search inner;

        public EncodingSearch(SearchContext context, Func<SearchContext, Search> createInner)
            : base(context)
        {
            encoded = new(Problem);
            inner = createInner(context.Within(this, encoded));
        }

        protected override IReadOnlyList<Solution> Elite => new DecodedList(inner.Elite);

        protected override bool IsSteadyState => inner.IsSteadyState;

        protected override IReadOnlyList<double[]> Sample() => Decode(inner.Sample());

        protected override IReadOnlyList<double[]> Breed() => Decode(inner.Checked(inner.Breed()));

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            inner.Population = inner.Survive([.. offspring.Select(solution => solution.EncodedFor(encoded))]);
            return new DecodedList(inner.Population);
        }

        private double[][] Decode(IReadOnlyList<double[]> designs) =>
            [.. designs.Select(design => Problem.Space.Encoding.Decode(design))];
    }

    /// <summary>A view, since a copy would cost a steady-state search a whole population for each child.</summary>
    private sealed class DecodedList(IReadOnlyList<Solution> encoded) : IReadOnlyList<Solution>
    {
        public int Count => encoded.Count;

        public Solution this[int index] => Decode(encoded[index]);

        public IEnumerator<Solution> GetEnumerator() => encoded.Select(Decode).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private static Solution Decode(Solution solution) =>
            solution.Decoded ?? ((EncodedProblem)solution.Problem).Decode(solution);
    }
}
