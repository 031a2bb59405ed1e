using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>Someone else's mean score for an algorithm on a problem, each named by its label.</summary>
internal sealed record PublishedFigure(
    string Problem,
    string Algorithm,
    string Indicator,
    double Mean,
    double? StandardDeviation
);

/// <summary>
/// The figures that an experiment's tables put beside its own: from a CSV file, or listed in the experiment itself.
/// </summary>
internal sealed class PublishedFigures
{
    private static readonly Setting Problem = new("problem", typeof(string), new("The problem's label."));
    private static readonly Setting Algorithm = new("algorithm", typeof(string), new("The algorithm's label."));
    private static readonly Setting Indicator = new("indicator", typeof(string), new("The indicator's label."));
    private static readonly Setting Mean = new(
        "mean",
        typeof(double),
        new("The published mean. A row without one is passed over.")
    );
    private static readonly Setting Deviation = new(
        "stddev",
        typeof(double),
        new("The published standard deviation.") { Min = 0 }
    );

    private readonly OrderedDictionary<(string, string, string), PublishedFigure> figures = [];
    private readonly Dictionary<(string, string, string), PublishedFigure> respelt = [];

    public static IReadOnlyList<Setting> Keys { get; } = [Problem, Algorithm, Indicator, Mean, Deviation];

    public static PublishedFigures Read(Node? node, Func<ScalarNode, string> fileAt)
    {
        var published = new PublishedFigures();
        IEnumerable<Node>? rows = node is ScalarNode path ? RowsOf(fileAt(path)) : node?.AsList();
        foreach (Node row in rows ?? [])
            published.Add(row.AsMap("a published figure"));
        return published;
    }

    public IEnumerable<PublishedFigure> All => figures.Values;

    /// <summary>
    /// The figure with these labels or, failing that, with other spellings of them, as NSGA-II is of nsga2.
    /// </summary>
    public PublishedFigure? Find(string problem, string algorithm, string indicator) =>
        figures.GetValueOrDefault(KeyOf(problem, algorithm, indicator))
        ?? respelt.GetValueOrDefault(FoldedKeyOf(problem, algorithm, indicator));

    public JsonArray ToJson() =>
        ExperimentJson.Array(
            figures.Values.Select(figure => new JsonObject
            {
                [Problem.Key] = figure.Problem,
                [Algorithm.Key] = figure.Algorithm,
                [Indicator.Key] = figure.Indicator,
                [Mean.Key] = figure.Mean,
                [Deviation.Key] = figure.StandardDeviation,
            })
        );

    private static (string, string, string) KeyOf(string problem, string algorithm, string indicator) =>
        (problem.ToUpperInvariant(), algorithm.ToUpperInvariant(), indicator.ToUpperInvariant());

    private static (string, string, string) FoldedKeyOf(string problem, string algorithm, string indicator) =>
        (Spelling.Fold(problem), Spelling.Fold(algorithm), Spelling.Fold(indicator));

    private static IEnumerable<Node> RowsOf(string path)
    {
        using var table = Table.Open(path, new TableOptions { Names = [.. Keys.Select(setting => setting.Key)] });
        string[] header = table.Header
            ?? throw table.File.Error(
                "it has no header. Start it with the line 'problem,algorithm,indicator,mean,stddev'."
            );
        int[] columns =
        [
            .. Enumerable
                .Range(0, table.Width)
                .Where(column => table.Kinds[column] is not (ColumnKind.Index or ColumnKind.Blank)),
        ];
        while (table.Next())
            yield return new MapNode(table.Place, [.. columns.Select(EntryOf)]);

        MapNode.Entry EntryOf(int column)
        {
            bool isFigure = Spelling.Same(header[column], Mean.Key) || Spelling.Same(header[column], Deviation.Key);
            string cell = isFigure ? table.Plain(column) : table.Text(column);
            return new(
                header[column],
                table.Place,
                new ScalarNode(table.Place, cell, cell.Length == 0 || (isFigure && NumberStyle.IsMissing(cell)))
            );
        }
    }

    private void Add(MapNode row)
    {
        row.AllowOnly(Keys.Select(setting => setting.Key), "column");
        if (row.Get<double?>(Mean) is not { } mean)
            return;
        var figure = new PublishedFigure(
            Label(Problem),
            Label(Algorithm),
            Label(Indicator),
            mean,
            row.Get<double?>(Deviation)
        );
        if (!figures.TryAdd(KeyOf(figure.Problem, figure.Algorithm, figure.Indicator), figure))
            throw row.Place.Error(
                $"{figure.Indicator} of {figure.Algorithm} on {figure.Problem} is given twice. Keep one of the two."
            );
        respelt.TryAdd(FoldedKeyOf(figure.Problem, figure.Algorithm, figure.Indicator), figure);

        string Label(Setting key) =>
            row.Get<string?>(key)
            ?? throw row.Place.Error(
                $"this figure has no '{key.Key}'. Give each a problem, an algorithm and an indicator."
            );
    }
}
