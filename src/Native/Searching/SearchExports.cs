using System.Runtime.InteropServices;
using MoeaKit.Core;
using MoeaKit.Native.Boundary;
using MoeaKit.Native.Setups;

namespace MoeaKit.Native.Searching;

/// <summary>Ask and tell. Each function's contract is in moeakit.h.</summary>
internal static unsafe class SearchExports
{
    private const int WholeStep = -1;

    [UnmanagedCallersOnly(EntryPoint = "moeakit_start")]
    public static Status Start(byte* setup, long token, long* search) =>
        Call.Guarded(() =>
        {
            ref long handle = ref Caller.Reference(search, "search");
            var opened = new OpenSearch(Setup.OfSearch(Caller.Text(setup, "setup")));
            try
            {
                // The first use reads the journal, whose faults belong to this call.
                opened.Use(_ => { }, Handles.Token(token));
            }
            catch
            {
                opened.Dispose();
                throw;
            }
            handle = Handles.Add(opened);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_ask")]
    public static Status Ask(long handle, int count, Trials* trials, long token) => Use(handle, token, search =>
        {
            ref Trials asked = ref Caller.Reference(trials, "trials");
            var candidates = count == WholeStep ? search.Ask() : search.Ask(Caller.Size(count, "count"));
            asked = new Trials(candidates, search.Problem.Space.Length);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_pending")]
    public static Status Pending(long handle, Trials* trials, long token) =>
        Use(handle, token, search =>
            Caller.Reference(trials, "trials") = new Trials(search.Pending, search.Problem.Space.Length)
        );

    [UnmanagedCallersOnly(EntryPoint = "moeakit_tell")]
    public static Status Tell(long handle, long id, double* results, int length, long token) =>
        Use(handle, token, search =>
            search.Tell(Rows.Complete(search.Asked(id), Caller.Array(results, length, "results")))
        );

    [UnmanagedCallersOnly(EntryPoint = "moeakit_fail")]
    public static Status Fail(long handle, long id, byte* reason, long token) =>
        Use(handle, token, search => search.Tell(search.Asked(id).Fail(Caller.Text(reason, "reason"))));

    [UnmanagedCallersOnly(EntryPoint = "moeakit_add")]
    public static Status Add(long handle, double* design, int slots, double* results, int length, long token) =>
        Use(handle, token, search =>
        {
            Candidate candidate = Candidate.Exactly(search.Problem, Caller.Array(design, slots, "design"));
            search.Add(Rows.Complete(candidate, Caller.Array(results, length, "results")));
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_progress")]
    public static Status Progress(long handle, long* evaluations, int* isFinished, long token) =>
        Use(handle, token, search =>
        {
            Caller.Reference(evaluations, "evaluations") = search.Evaluations;
            Caller.Reference(isFinished, "is_finished") = search.IsFinished ? 1 : 0;
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_result")]
    public static Status Result(long handle, byte** result, long token) =>
        Use(handle, token, search =>
            Caller.Reply(result, Json.Of(search.GetResult(), Opened(handle).Setup.Describe(search.Problem)), "result")
        );

    private static OpenSearch Opened(long handle) => Handles.Get<OpenSearch>(handle, "search");

    private static Status Use(long handle, long token, Action<Search> action) =>
        Call.Guarded(() => Opened(handle).Use(action, Handles.Token(token)));
}
