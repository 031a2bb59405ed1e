using System.Text.RegularExpressions;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>Where a solver leaves its results, and the reading of them.</summary>
/// <param name="Names">Paths within the evaluation's folder. A later file's result beats an earlier one's.</param>
/// <param name="Sought">The objectives, then the constraints and outputs.</param>
internal sealed record ResultFiles(IReadOnlyList<string> Names, IReadOnlyList<SoughtResult> Sought)
{
    /// <summary>The design's solution, which is a failed one if the solver answered NaN or an infinity.</summary>
    /// <exception cref="EvaluationException">A file or a result is missing, or a result is no number.</exception>
    public Solution Read(string folder, Candidate candidate)
    {
        double[] values = new double[Sought.Count];
        string?[] faults = [.. Sought.Select(Missing)];
        foreach (string name in Names)
        {
            foreach ((int i, Finding? finding) in Search(folder, name).Index())
            {
                if (finding is null)
                    continue;
                double? number = PrintedNumber.AtStartOf(finding.Text);
                values[i] = number ?? 0;
                faults[i] = number is null ? NoNumber(Sought[i], name, finding.Text.Trim()) : null;
            }
        }

        // A NaN is the solver's verdict, even if it then saw no need to write the rest.
        int objectives = candidate.Problem.Objectives.Length;
        Solution solution = candidate.Complete(values.AsSpan(..objectives), values.AsSpan(objectives..));
        if (solution.IsFailed || faults.OfType<string>().FirstOrDefault() is not { } fault)
            return solution;
        throw new EvaluationException(fault);
    }

    private static string Title(string name) => name == SolverProcess.OutputName ? "standard output" : $"'{name}'";

    private static string NoNumber(SoughtResult result, string file, string text)
    {
        string cure = text.StartsWith('*')
            ? "Have the solver print it in a wider field."
            : "Have the solver write it like 1.25, or give it a 'pattern' that finds such a number.";
        return $"'{result.Name}' is {InputException.Quote(text)} in {Title(file)}, which is not a number. {cure}";
    }

    private string Missing(SoughtResult result)
    {
        string files = string.Join(" or ", Names.Select(Title));
        return result.Pattern is null
            ? $"'{result.Name}' is not in {files}. Have it written like '{result.Name} = 1.25', or give it a 'pattern'."
            : $"'{result.Name}' is not in {files}: nothing matches its 'pattern'.";
    }

    private Finding?[] Search(string folder, string name)
    {
        var file = new FileInfo(Path.Combine(folder, name));
        if (!file.Exists)
        {
            string results = string.Join(", ", Sought.Select(result => $"'{result.Name}'"));
            throw new EvaluationException($"The program wrote no file '{name}' to find {results} in.");
        }
        try
        {
            using var text = new DecodedText(FileContents.Open(file), new Place(name));
            return OutputSearch.Find(Sought, text);
        }
        catch (RegexMatchTimeoutException error)
        {
            throw new EvaluationException(
                $"The pattern '{error.Pattern}' takes too long on {Title(name)}. Simplify it."
            );
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            throw new EvaluationException($"The results cannot be read. {error.Message}");
        }
    }
}
