using System.Runtime.InteropServices;
using MoeaKit.Core;
using MoeaKit.Native.Boundary;
using MoeaKit.Native.Setups;

namespace MoeaKit.Native.Searching;

/// <summary>Whole runs, and what needs no search. Each function's contract is in moeakit.h.</summary>
internal static unsafe class RunExports
{
    [UnmanagedCallersOnly(EntryPoint = "moeakit_optimize")]
    public static Status Optimize(
        byte* setupText,
        delegate* unmanaged<void*, long, double*, double*, byte*, void> model,
        delegate* unmanaged<void*, long, void> observer,
        void* context,
        long token,
        byte** result
    ) =>
        Call.Guarded(() =>
        {
            Caller.CheckNotNull(model, "model");
            Caller.CheckNotNull(result, "result");
            var setup = Setup.OfRun(Caller.Text(setupText, "setup"));
            Problem problem = new CallerModel(model, context).ProblemFor(setup);
            OptimizeOptions options = setup.OptionsFor(problem) with
            {
                Observers = observer is null ? [] : [new CallerObserver(observer, context)],
            };

            using FileStream? journal = setup.OpenJournal();
            Result found = setup.Algorithm.Optimize(
                problem,
                setup.Evaluations,
                setup.Seed,
                options with
                {
                    Journal = journal,
                },
                Handles.Token(token)
            );
            Caller.Reply(result, Json.Of(found, setup.Describe(problem)), "result");
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_advice")]
    public static Status Advice(byte* setup, byte** advice) =>
        Call.Guarded(() => Caller.Reply(advice, Setup.OfRun(Caller.Text(setup, "setup")).Advice(), "advice"));

    [UnmanagedCallersOnly(EntryPoint = "moeakit_slot_names")]
    public static Status SlotNames(byte* setup, byte** names) =>
        Call.Guarded(() =>
        {
            Problem problem = Declaration.Read(Field.Parse(Caller.Text(setup, "setup"))).WithoutModel();
            Caller.Reply(names, Json.Of(problem.Space.Names), "names");
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_pick")]
    public static Status Pick(byte* request, long* position) =>
        Call.Guarded(() =>
            Caller.Reference(position, "position") = PickRequest.Answer(Field.Parse(Caller.Text(request, "request")))
        );
}
