using MoeaKit.Core;
using Serilog;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// A solver that is started once for each design, in a fresh folder: it reads its input there, and writes its results.
/// </summary>
internal sealed class FolderProblem(SimulatorCommand command, DeclaredColumns columns) : CommandProblem(columns)
{
    private volatile Action<SimulatorCommand>? runSolver;

    public required InputDeck Deck { get; init; }

    public required ResultFiles Results { get; init; }

    public required Keep Keep { get; init; }

    public override IDisposable Open(ILogger log, CancellationToken cancellation)
    {
        var guard = new ProcessGuard();
        runSolver = filled => SolverProcess.Run(filled, guard, cancellation);
        return guard;
    }

    public override IEnumerable<string> DescribeInput(Candidate candidate)
    {
        yield return string.Join(' ', [Path.GetFileName(Deck.Program), .. ArgumentsFor(candidate)]);
        foreach ((string name, TemplateFile template) in Deck.Templates)
        {
            foreach ((int number, string line) in template.Text.FilledLines(candidate))
                yield return Invariant($"{name}:{number}: {line}");
        }
    }

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        throw new NotSupportedException("An evaluation in a folder needs its candidate's id.");

    /// <summary>Outside a run the folder is a temporary one, which is kept if the evaluation fails.</summary>
    internal override Solution EvaluateCandidate(Candidate candidate, EvaluationContext context)
    {
        if (context.RunFolder is { } runFolder)
            return Evaluate(candidate, new KeptFolders(runFolder), Keep);
        using var scratch = new ScratchFolder();
        return Evaluate(candidate, scratch.Folders, Keep.Failed);
    }

    private bool Keeps(Keep keep, Solution solution) =>
        keep switch
        {
            Keep.Failed => solution.IsFailed,
            // Whether it stays on the front is for the run's keeper to see. Noise may have put it past a limit.
            Keep.Front => IsNoisy ? !solution.IsFailed : solution.IsFeasible,
            _ => keep == Keep.All,
        };

    private Solution Evaluate(Candidate candidate, KeptFolders folders, Keep keep)
    {
        bool isKept = false;
        try
        {
            string folder = folders.MakeFresh(candidate.Id);
            Solution solution = Solve(candidate, folder);
            isKept = Keeps(keep, solution);
            if (!solution.IsFailed)
                return solution;

            string error = isKept
                ? $"{solution.Error} Its files are kept in '{folders.PathOf(candidate.Id)}'."
                : $"{solution.Error} To see its files, use 'keep: failed'.";
            if (solution.IsCrash)
                throw new EvaluationException(error + SolverProcess.LastWordsIn(folder));
            return candidate.Fail(error);
        }
        finally
        {
            if (!isKept)
                folders.TryRemove(candidate.Id);
        }
    }

    private Solution Solve(Candidate candidate, string folder)
    {
        if (runSolver is null)
            throw new InvalidOperationException($"{command.Name} has not been opened.");
        Deck.WriteTo(folder, candidate);
        SimulatorCommand filled = command with
        {
            Program = Path.GetFullPath(Deck.Program, folder),
            Arguments = ArgumentsFor(candidate),
            Folder = folder,
        };
        try
        {
            runSolver(filled);
            return Results.Read(folder, candidate);
        }
        catch (EvaluationException crash)
        {
            return candidate.Fail(crash);
        }
    }

    private string[] ArgumentsFor(Candidate candidate) =>
        [.. Deck.Arguments.Select(argument => argument.For(candidate))];
}
