using System.Globalization;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// A LaTeX table for each indicator, as papers lay it out: a row for each problem and a column for each algorithm.
/// </summary>
internal static class PaperTables
{
    public const string Name = "summary-paper.tex";

    /// <summary>A float cannot break across pages.</summary>
    private const int MaxRows = 40;

    private static readonly OrderedDictionary<Verdict, string> Signs = new()
    {
        [Verdict.Better] = "+",
        [Verdict.Worse] = "-",
        [Verdict.Unclear] = @"\approx",
    };

    public static void Write(TextWriter writer, string title, Summary summary)
    {
        Latex.BeginDocument(writer, title, package: "graphicx");
        foreach (SummaryRow[] rows in summary.ByIndicator)
        {
            string[] lines = [.. rows.GroupBy(row => row.Problem).Select(LineOf), .. CountsOf(rows)];
            foreach ((int part, string[] chunk) in lines.Chunk(MaxRows).Index())
                WriteTable(writer, part == 0 ? CaptionOf(rows) : $"{HeadingOf(rows)}, continued.", HeadOf(rows), chunk);
        }
        Latex.EndDocument(writer);
    }

    private static void WriteTable(TextWriter writer, string caption, string[] head, string[] lines)
    {
        writer.WriteLine(
            $$"""

            \begin{table*}[ht]
            \centering
            \caption{{{caption}}}
            \smallskip
            \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%
            \begin{tabular}{{{new string('l', head.Length)}}}
            \hline
            {{Line(head)}}
            \hline
            {{string.Join('\n', lines)}}
            \hline
            \end{tabular}%
            }
            \end{table*}
            \clearpage
            """
        );
    }

    private static string[] HeadOf(SummaryRow[] rows) =>
        ["Problem", .. rows[0].Scores.Problem.Algorithms.Select(algorithm => Latex.Escape(algorithm.Label))];

    private static string HeadingOf(SummaryRow[] rows) =>
        Latex.Escape(string.Join("; ", rows.Select(row => row.Heading(shorten: name => name)).Distinct()));

    private static string CaptionOf(SummaryRow[] rows)
    {
        int fewest = rows.Min(row => row.Values.Length);
        int most = rows.Max(row => row.Values.Length);
        string runs = fewest == most ? Numbers.Count(most, "run") : Invariant($"{fewest} to {most} runs");
        List<string> sentences = [$"{HeadingOf(rows)}: mean (standard deviation) of {runs}."];
        if (rows.Any(IsBest))
            sentences.Add("The best mean of each row is bold.");
        if (rows.Any(IsTested))
        {
            sentences.Add(
                @"$+$, $-$ and $\approx$: significantly better than, worse than and not clearly different "
                    + $@"from {Latex.Escape(rows[0].Baseline)}, by a rank-sum test at 5\% with Holm's correction."
            );
        }
        if (rows.Any(row => row.AgainstBaseline?.Verdict == Verdict.TooFewRuns))
            sentences.Add("There is no sign where the runs are too few for a test.");
        return string.Join(' ', sentences);
    }

    private static string LineOf(IGrouping<string, SummaryRow> problem) =>
        Line([Latex.Escape(problem.Key), .. problem.Select(CellOf)]);

    private static string CellOf(SummaryRow row)
    {
        if (row.Values.Length == 0)
            return "n/a";
        string cell = Scientific(row.Mean, "0.0000e+0");
        if (row.Values.Length > 1)
            cell += $" ({Scientific(row.StandardDeviation, "0.00e+0")})";
        if (IsBest(row))
            cell = $@"\textbf{{{cell}}}";
        return IsTested(row) ? $"{cell} ${Signs[row.AgainstBaseline!.Verdict]}$" : cell;
    }

    /// <summary>The last line, with how often each algorithm has each sign; nothing if no test was made.</summary>
    private static string[] CountsOf(SummaryRow[] rows)
    {
        if (!rows.Any(IsTested))
            return [];
        IEnumerable<string> counts =
            from algorithm in rows.GroupBy(row => row.Algorithm.Label)
            let verdicts = algorithm.Select(row => row.AgainstBaseline?.Verdict)
            let tallies = Signs.Keys.Select(verdict => verdicts.Count(each => each == verdict))
            select algorithm.Key == rows[0].Baseline ? "" : string.Join('/', tallies);
        string legend = string.Join('/', Signs.Values.Select(sign => $"${sign}$"));
        return ["\\hline\n" + Line([legend, .. counts])];
    }

    private static bool IsBest(SummaryRow row) => row.Rank == 1 && row.Scores.Problem.Algorithms.Count > 1;

    private static bool IsTested(SummaryRow row) => row.AgainstBaseline is { Verdict: not Verdict.TooFewRuns };

    private static string Scientific(double value, string format) =>
        (value < 0 ? "$-$" : "") + Math.Abs(value).ToString(format, CultureInfo.InvariantCulture);

    private static string Line(string[] cells) => $@"{string.Join(" & ", cells)} \\";
}
