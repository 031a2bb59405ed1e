using System.Collections;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>A search with no state of its own: a <see cref="Proposer"/> reads the record for every step.</summary>
internal class SurrogateSearch(SearchContext context, Proposer proposer, int batch) : Search(context)
{
    private readonly BestResults best = new(context.Record, context.PopulationSize);

    internal override int StatelessStepSize => batch;

    internal override int GenerationSize => batch;

    internal override Result GetResult(StopReason reason)
    {
        IReadOnlyList<Solution> results = Record.Results;
        if (Problem.IsNoisy)
            results = Denoising.Estimate(Problem, results);
        return new Result(results, Evaluations, FailedEvaluations, reason)
        {
            IsEstimated = Problem.IsNoisy,
            Revision = Revision,
        };
    }

    protected override IReadOnlyList<double[]> Breed()
    {
        Observation[] observations = [.. Record.Results.Select(Observation.Of)];
        double[][] designsOut = [.. Record.DesignsOut.Select(design => design.ToArray())];
        int count = (int)Math.Min(batch, Record.Room);
        IReadOnlyList<double[]> designs = proposer.Propose(observations, designsOut, count, CancellationToken);

        // Given a repeat where no design is left, the record ends the search.
        return designs.Count == count ? designs : [.. designs, [.. Problem.Space.Min]];
    }

    protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring) => best;

    /// <summary>
    /// The population, which no step needs. It is found only when it is read, so that restoring stays quick.
    /// </summary>
    private sealed class BestResults(SearchRecord record, int size) : IReadOnlyList<Solution>
    {
        private List<Solution> members = [];
        private int chosenFrom;

        public int Count => Members().Count;

        public Solution this[int index] => Members()[index];

        public IEnumerator<Solution> GetEnumerator() => Members().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private List<Solution> Members()
        {
            if (chosenFrom != record.Results.Count)
                members = BoundedArchive.BestOf(record.Results, size);
            chosenFrom = record.Results.Count;
            return members;
        }
    }
}
