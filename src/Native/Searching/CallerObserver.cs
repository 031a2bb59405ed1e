using MoeaKit.Core;

namespace MoeaKit.Native.Searching;

/// <summary>Tells the caller's <c>moeakit_observer</c> how many evaluations are done.</summary>
internal sealed unsafe class CallerObserver(delegate* unmanaged<void*, long, void> function, void* context) : Observer
{
    private long evaluations;

    public override void OnResumed(Resumption resumption)
    {
        evaluations = resumption.Evaluations;
        function(context, evaluations);
    }

    internal override void OnTold() => function(context, ++evaluations);
}
