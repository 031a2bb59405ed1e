using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// The folder's copy of a front from another tool. Its <c>front.csv</c> has the objectives alone, in their own signs.
/// </summary>
internal sealed class FrontCopy(ResultsFolder folder, PlannedRun run)
{
    private readonly string path = folder.PathOf(run, ResultsFolder.FrontName);
    private readonly string recordPath = folder.PathOf(run, ResultsFolder.RecordName);
    private readonly string[] header = [.. run.Problem.Problem.Objectives.Select(objective => objective.Name)];
    private readonly Signs signs = Signs.Of(run.Problem.Problem.Objectives);

    /// <summary>The points, minimised.</summary>
    public PointSet Read()
    {
        long lines = folder.RecordOf(run).Lines?.GetValueOrDefault(ResultsFolder.FrontName) ?? 0;
        if (LineCount.Of(path) < lines)
            throw new Place(path).Error($"this file has been cut short. {ResultsFolder.Cure}");

        double[] values = [.. Csv.Read(path).Skip(1).SelectMany(row => PointIn(row.Cells, row.Place))];
        return signs.Turn(PointSet.From(values, header.Length));
    }

    /// <summary>Stores minimised points, unless the folder has them already.</summary>
    /// <returns>Whether a different copy was replaced.</returns>
    public bool Update(PointSet front)
    {
        string text = TextOf(front);
        bool isSame = File.Exists(path) && File.ReadAllText(path) == text;
        RunRecord? record = JsonFile.TryRead(recordPath, RunRecord.FromJson);
        if (isSame && record is not null && ResultsFolder.IsCurrent(run, record))
            return false;

        // The record marks the run as finished, so it goes first and comes back last.
        if (record is not null)
            SpareCopy.DeleteBoth(recordPath);
        WholeFile.Write(path, writer => writer.Write(text));
        var lines = new Dictionary<string, long> { [ResultsFolder.FrontName] = LineCount.Of(path) };
        (RunRecord.OfImported(run) with { Lines = lines }).Write(recordPath);
        return record is not null && !isSame;
    }

    private string TextOf(PointSet front)
    {
        IEnumerable<IEnumerable<string>> rows = signs.Turn(front).ToRows().Select(row => row.Select(Numbers.Format));
        using var text = new StringWriter();
        Csv.Write(text, rows.Prepend(header));
        return text.ToString();
    }

    private double[] PointIn(string[] cells, Place place)
    {
        double[] point = Array.ConvertAll(cells, cell => Numbers.TryParse(cell, out double value) ? value : double.NaN);
        if (point.Length == header.Length && point.All(double.IsFinite))
            return point;
        throw place.Error($"this row is damaged. {ResultsFolder.Cure}");
    }
}
