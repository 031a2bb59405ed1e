namespace MoeaKit.Core;

/// <summary>Solutions of one problem, with the columns of a front's CSV file.</summary>
internal sealed class SolutionTable(Problem problem, IReadOnlyList<Solution> solutions)
    : DesignTable(
        [.. SolutionCsv.Header(problem)],
        [.. Enumerable.Range(0, problem.Objectives.Length)],
        Signs.Of(problem.Objectives)
    )
{
    private readonly string[]?[] cells = new string[solutions.Count][];

    public override int Count => solutions.Count;

    public override double Value(int row, int column)
    {
        if (column < Objectives.Length)
            return solutions[row].Objectives[column];
        return Limit.NumberIn(Text(row, column));
    }

    public override string Text(int row, int column) => (cells[row] ??= [.. SolutionCsv.Row(solutions[row])])[column];

    public override bool IsCategorical(int column)
    {
        int slot = column - (Names.Length - problem.Space.Length);
        return slot >= 0 && problem.Space.Slots[slot].Kind == VariableKind.Choice;
    }
}
