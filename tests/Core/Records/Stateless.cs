namespace MoeaKit.Core.Tests;

/// <summary>An algorithm that breeds from its seed and the record alone, and counts how often.</summary>
internal sealed class Stateless : Algorithm
{
    public int Batch { get; init; } = 1;

    public int Breedings { get; private set; }

    protected override Search CreateSearch(SearchContext context) => new Draw(context, this);

    private sealed class Draw(SearchContext context, Stateless settings) : Search(context)
    {
        internal override int StatelessStepSize => settings.Batch;

        protected override IReadOnlyList<double[]> Breed()
        {
            settings.Breedings++;
            var random = new Random((Seed * 1000) + Record.Results.Count + Record.DesignsOut.Count);
            return [.. Enumerable.Range(0, settings.Batch).Select(_ => Problem.Space.Sample(random))];
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring) =>
            [.. Population, .. offspring];
    }
}
