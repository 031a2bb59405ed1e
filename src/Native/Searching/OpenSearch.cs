using MoeaKit.Core;
using MoeaKit.Native.Setups;

namespace MoeaKit.Native.Searching;

/// <summary>
/// The search behind a handle. Calls from several threads take turns. A search that was cancelled in mid-step cannot go
/// on, so the next call restores it from its journal, which is kept in memory if the caller named no file.
/// </summary>
internal sealed class OpenSearch : IDisposable
{
    private readonly Lock gate = new();
    private readonly Problem problem;
    private readonly SearchOptions options;
    private CancellationTokenSource cancellation = new();
    private Search? search;
    private bool isFreed;

    public OpenSearch(Setup setup)
    {
        Setup = setup;
        problem = setup.Declaration.WithoutModel();
        options = setup.OptionsFor(problem) with { Journal = (Stream?)setup.OpenJournal() ?? new MemoryStream() };
    }

    public Setup Setup { get; }

    public void Use(Action<Search> action, CancellationToken token)
    {
        lock (gate)
        {
            if (isFreed)
                throw new ArgumentException("The search was freed.");
            if (cancellation.IsCancellationRequested)
            {
                cancellation = new CancellationTokenSource();
                search = null;
            }
            using CancellationTokenRegistration link = token.Register(cancellation.Cancel);
            search ??= Setup.Algorithm.Start(problem, Setup.Evaluations, Setup.Seed, options, cancellation.Token);
            action(search);
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isFreed = true;
            search?.Record.Journal?.ForceToDisk();
            options.Journal!.Dispose();
            cancellation.Dispose();
        }
    }
}
