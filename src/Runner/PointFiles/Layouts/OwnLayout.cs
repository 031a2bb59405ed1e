using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.PointFiles;

/// <summary>
/// MoeaKit's own fronts and journals. A journal says which evaluations failed, and a results folder's manifest says
/// which columns are objectives and what their limits are.
/// </summary>
internal sealed class OwnLayout : Layout
{
    private readonly DeclaredColumns? declared;
    private readonly int restarts;
    private readonly OrderedDictionary<int, Objective> objectives = [];
    private readonly Dictionary<int, Constraint> constraints = [];
    private readonly Dictionary<int, Variable> variables = [];

    /// <param name="table">A journal, or a table that a manifest describes.</param>
    /// <param name="declared">What the manifest says, or null for a journal that has none.</param>
    public OwnLayout(Table table, DeclaredColumns? declared)
        : base(table)
    {
        this.declared = declared;
        string[] header = table.Header ?? [];
        restarts = RestartsColumn(header);
        if (declared is null)
            return;

        // A problem's own names may repeat those that a journal adds before and after them.
        IEnumerable<int> own = restarts < 0 ? Enumerable.Range(0, header.Length) : Enumerable.Range(1, restarts - 1);
        ILookup<string, int> columns = own.ToLookup(column => header[column]);
        var space = new DesignSpace(declared.Variables);
        foreach (Objective objective in declared.Objectives)
            Find(objective, objective.Name, objectives);
        foreach (Constraint constraint in declared.Constraints)
            Find(constraint, constraint.Name, constraints);
        foreach ((Variable slot, string name) in space.Slots.Zip(space.Names))
            Find(slot, name, variables);

        void Find<T>(T part, string name, IDictionary<int, T> byColumn)
        {
            if (columns[name.Trim()].FirstOrDefault(-1) is >= 0 and int column)
                byColumn.TryAdd(column, part);
        }
    }

    public static bool IsJournal(Table table) => RestartsColumn(table.Header ?? []) >= 0;

    public override IReadOnlyList<int> Objectives()
    {
        if (declared is null)
        {
            throw Table.File.Error(
                "this journal is not in a results folder, so nothing says which of its columns "
                    + "are objectives. Name them with --columns, and any that are maximised with --maximize."
            );
        }
        return declared.Objectives.Except(objectives.Values).FirstOrDefault() is { } absent
            ? throw Table.File.Error(
                $"its header lacks {InputException.Quote(absent.Name)}, an objective in the "
                    + "folder's manifest. Pick the objectives with --columns."
            )
            : [.. objectives.Keys];
    }

    public override RowState StateOfRow(int[] chosen)
    {
        // A line with no count of restarts was torn off in mid-write.
        if (restarts >= 0 && Table[restarts].IsEmpty)
            return RowState.Unfinished;
        if (restarts >= 0 && !Table[restarts + 1].IsEmpty)
            return RowState.Failed;
        if (Array.TrueForAll(chosen, IsMissing))
            return RowState.Unfinished;

        bool isFeasible =
            objectives.All(pair => IsWithin(pair.Key, pair.Value.Limits))
            && constraints.All(pair => IsWithin(pair.Key, pair.Value.Limits));
        return isFeasible ? RowState.Feasible : RowState.Infeasible;
    }

    public override bool IsMaximized(int column) => objectives.GetValueOrDefault(column) is { IsMaximized: true };

    public override bool IsCategorical(int column) =>
        variables.TryGetValue(column, out Variable? slot)
            ? slot.Kind == VariableKind.Choice
            : base.IsCategorical(column);

    public override string? UnitOf(int column) =>
        objectives.GetValueOrDefault(column)?.Unit
        ?? constraints.GetValueOrDefault(column)?.Unit
        ?? variables.GetValueOrDefault(column)?.Unit;

    public override ColumnRole RoleOf(int column)
    {
        if (restarts >= 0 && (column == 0 || column >= restarts))
            return ColumnRole.Label;
        if (declared is null || variables.ContainsKey(column))
            return ColumnRole.Variable;
        return LimitsOf(column) == Limits.None ? ColumnRole.Output : ColumnRole.Constraint;
    }

    public override Variable? VariableOf(int column) => variables.GetValueOrDefault(column);

    public override Limits LimitsOf(int column) =>
        objectives.GetValueOrDefault(column)?.Limits ?? constraints.GetValueOrDefault(column)?.Limits ?? Limits.None;

    public override void NoteAssumptions(int[] chosen, ColumnChoice choice)
    {
        if (declared is not null)
            return;
        Table.Note(
            "a journal does not hold its problem's limits, so a design that breaks a constraint counts here. "
                + "Give 'moeakit pick' each one, like --limit \"stress<=250\"."
        );
    }

    /// <summary>Where a journal has its count of restarts, which its error follows; -1 in any other table.</summary>
    private static int RestartsColumn(string[] header) =>
        header switch
        {
            ["evaluation", _, .., "restarts", "error"] => header.Length - 2,
            ["evaluation", _, .., "restarts", "error", "seconds" or "evaluation seconds"] => header.Length - 3,
            _ => -1,
        };

    private bool IsWithin(int column, Limits limits) =>
        limits == Limits.None
        || (Table.TryNumber(column, out double value) && value >= limits.Min && value <= limits.Max);
}
