using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;

namespace MoeaKit.Runner.Reporting;

/// <summary>A file's designs as <c>moeakit pick</c> reads them, and its infeasible and failed ones.</summary>
internal sealed class FileDesigns
{
    private readonly Layout layout;
    private readonly List<Row> rows = [];

    private FileDesigns(ObjectiveTable file)
    {
        layout = file.Layout;
        var feasible = new FrontCells(file.Table.File.Source, file.Table.Width);
        var others = new FrontCells(file.Table.File.Source, file.Table.Width);
        double[] point = new double[file.Columns.Length];
        while (file.NextOfAny(point))
        {
            if (file.State == RowState.Unfinished)
                continue;
            DesignStatus status = StatusOf(file.State, point);
            FrontCells cells = status == DesignStatus.Dominated ? feasible : others;
            rows.Add(new(cells, cells.Count, status));
            cells.Add(file.Table, layout);
        }
        if (rows.Count == 0)
            throw file.NoPoints();
        Feasible = new(file, feasible);
    }

    /// <summary>The table that limits and weights are read against. It may have no rows.</summary>
    public FrontTable Feasible { get; }

    public static FileDesigns Read(string path, ColumnChoice choice, TableOptions options)
    {
        using var file = ObjectiveTable.Open(path, choice, options);
        return new(file);
    }

    public Exploration ToExploration(string name, IReadOnlyList<string> command)
    {
        int[] feasible = [.. Enumerable.Range(0, rows.Count).Where(i => rows[i].Status == DesignStatus.Dominated)];
        double[][] points = [.. Enumerable.Range(0, Feasible.Count).Select(Feasible.Minimized)];
        HashSet<int> front = [.. ScaledFront.NonDominated(points).Select(i => feasible[i])];
        EvenSample<int> others = Thinning.Beside<int>(front.Count, Feasible.Names.Length);
        others.Add(Enumerable.Range(0, rows.Count).Except(front));

        int[] positions = [.. front.Concat(others.Items).Order()];
        Row[] kept = [.. positions.Select(i => rows[i])];
        return new()
        {
            Name = name,
            Columns = [.. Enumerable.Range(0, Feasible.Names.Length).Select(column => ColumnOf(column, kept))],
            Objectives = Feasible.Objectives,
            Statuses = [.. positions.Select(i => front.Contains(i) ? DesignStatus.Front : rows[i].Status)],
            LeftOut = rows.Count - kept.Length,
            Command = command,
            PicksDominated = front.Count < feasible.Length,
        };
    }

    /// <summary>A feasible design counts as dominated until the front is known.</summary>
    private static DesignStatus StatusOf(RowState state, double[] point) =>
        state switch
        {
            RowState.Feasible when point.All(double.IsFinite) => DesignStatus.Dominated,
            RowState.Infeasible => DesignStatus.Infeasible,
            _ => DesignStatus.Failed,
        };

    private Column ColumnOf(int column, Row[] kept)
    {
        string name = Feasible.Names[column];
        int objective = Array.IndexOf(Feasible.Objectives, column);
        ColumnRole role = objective >= 0 ? ColumnRole.Objective : layout.RoleOf(column);
        Variable? declared = layout.VariableOf(column);
        bool isText = Feasible.IsCategorical(column) || Array.Exists(kept, row => row.HasWordIn(column));
        if (isText && objective < 0)
        {
            IEnumerable<string> choices = declared is { Kind: VariableKind.Choice } ? declared.Values : [];
            return Column.OfText(name, role, [.. kept.Select(row => row.Text(column).Trim())], choices);
        }

        double[] values = [.. kept.Select(row => row.Value(column))];
        if (declared is not null && objective < 0)
            return Column.OfVariable(declared, values);
        return new(name, role, values)
        {
            Unit = layout.UnitOf(column),
            IsMaximized = objective >= 0 && Feasible.Signs.Maximized[objective],
            Limits = layout.LimitsOf(column),
        };
    }

    private readonly record struct Row(FrontCells Cells, int Position, DesignStatus Status)
    {
        public double Value(int column) => Cells.Value(Position, column);

        public string Text(int column) => Cells.Text(Position, column);

        public bool HasWordIn(int column) =>
            double.IsNaN(Value(column))
            && Text(column) is { Length: > 0 } text
            && !NumberStyle.IsMissing(text)
            && !text.Equals("nan", StringComparison.OrdinalIgnoreCase);
    }
}
