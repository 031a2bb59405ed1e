using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.PointFiles;

/// <summary>A table read as points: which columns are objectives, which way each goes, and which rows count.</summary>
internal sealed class ObjectiveTable : IDisposable
{
    private const string HowToWrite = "Write one point a line, such as '0.2 0.7'.";

    private readonly bool isInResults;
    private readonly long[] rowsByState = new long[Enum.GetValues<RowState>().Length];

    private ObjectiveTable(Table table, DeclaredColumns? declared, ColumnChoice choice)
    {
        Table = table;
        isInResults = declared is not null;
        if (table.Width == 0)
            throw NoPoints();
        Layout = LayoutOf(table, declared);
        Columns = choice.Objectives(table.Header, table.Width, table.File.Source) ?? [.. Layout.Objectives()];
        if (Columns.Length == 0)
        {
            if (!table.Next())
                throw NoPoints();
            throw table.Refuse(0, $"which is not a number, and no column has numbers. {HowToWrite}");
        }
        if (Columns.Length > PointSet.MaxObjectives)
        {
            throw table.File.Error(
                $"its rows have {Columns.Length} values, past the limit of "
                    + $"{PointSet.MaxObjectives} objectives. Is each row one point? --columns picks some."
            );
        }
        Names = table.Header is null ? null : Array.ConvertAll(Columns, table.NameOf);
        Maximized = choice.Maximized(Names, Columns.Length, table.File.Source)
            ?? Array.ConvertAll(Columns, Layout.IsMaximized);
        Layout.NoteAssumptions(Columns, choice);
    }

    public Table Table { get; }

    public Layout Layout { get; }

    /// <summary>The objectives' columns, counted from 0.</summary>
    public int[] Columns { get; }

    /// <summary>The objectives' names; null without a header.</summary>
    public string[]? Names { get; }

    public bool[] Maximized { get; }

    /// <summary>What the current row stands for.</summary>
    public RowState State { get; private set; }

    /// <summary>Whether the current row is a point, and not a design that is infeasible or has no results.</summary>
    public bool IsPoint => State == RowState.Feasible;

    public static ObjectiveTable Open(string path, ColumnChoice choice, TableOptions options)
    {
        // Looked at first by name, so that other files do not pay for loading the manifest's reader.
        DeclaredColumns? declared = FrontColumns.MayDescribe(path) ? FrontColumns.Of(path) : null;
        options = options with
        {
            WantsNames = names => choice.Mentions(names) || PlainLayout.NumbersVariablesAndObjectives(names),
            AllowsShortRows = Path.GetFileName(path) == ResultsFolder.JournalName,
        };
        if (declared is not null)
            options = options with { HasHeader = true, Names = [.. declared.Objectives.Select(each => each.Name)] };

        var table = Table.Open(path, options);
        try
        {
            return new(table, declared, choice);
        }
        catch (InputException)
        {
            table.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Moves to the next row and, if it <see cref="IsPoint"/>, reads its values, which may be infinite only on the bad
    /// side. Refuses a file that has no point.
    /// </summary>
    public bool Next(Span<double> point)
    {
        if (NextOfAny(point))
            return true;
        AccountForRows();
        return false;
    }

    /// <summary>As <see cref="Next"/>, for a reader that leaves no row out and so needs no point.</summary>
    public bool NextOfAny(Span<double> point)
    {
        if (!Table.Next())
            return false;
        State = Layout.StateOfRow(Columns);
        rowsByState[(int)State]++;
        for (int j = 0; IsPoint && j < Columns.Length; j++)
            point[j] = ValueOf(j);
        return true;
    }

    public void Dispose() => Table.Dispose();

    private static Layout LayoutOf(Table table, DeclaredColumns? declared)
    {
        if (declared is not null || OwnLayout.IsJournal(table))
            return new OwnLayout(table, declared);
        if (table.Moea.IsPresent)
            return new MoeaLayout(table);
        return OptunaLayout.Fits(table) ? new OptunaLayout(table) : new PlainLayout(table);
    }

    private double ValueOf(int objective)
    {
        int column = Columns[objective];
        if (!Table.TryNumber(column, out double value) || double.IsNaN(value))
        {
            throw Table.Refuse(
                column,
                "which is not a number. Correct it, remove the row, or pick the objectives with --columns."
            );
        }
        if (value != (Maximized[objective] ? double.PositiveInfinity : double.NegativeInfinity))
            return value;

        string goal = Maximized[objective] ? "maximised" : "minimised";
        throw Table.Refuse(
            column,
            $"which is infinitely good for an objective that is {goal}. Remove the row, or check --maximize."
        );
    }

    private void AccountForRows()
    {
        string leftOut = string.Join(
            ", ",
            from state in Enum.GetValues<RowState>()
            where state != RowState.Feasible && rowsByState[(int)state] > 0
            select Numbers.Count(rowsByState[(int)state], $"{Spelling.Kebab(state.ToString())} design")
        );
        if (rowsByState.Sum() == 0)
            throw NoPoints();
        if (rowsByState[(int)RowState.Feasible] == 0)
            throw Table.File.Error($"no design in it is feasible: it has {leftOut}.");
        if (leftOut.Length > 0)
            Table.Note($"left out {leftOut}.");
    }

    public InputException NoPoints() =>
        Table.File.Error(
            isInResults
                ? "there is no design in it, as none was feasible. "
                    + "Each run's least-violating.csv has the nearest misses."
                : $"there are no points in it. {HowToWrite}"
        );
}
