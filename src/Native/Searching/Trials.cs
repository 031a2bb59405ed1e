using System.Runtime.InteropServices;
using MoeaKit.Core;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Searching;

/// <summary><c>moeakit_trials</c>: candidates, on loan to the calling thread.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct Trials(IReadOnlyList<Candidate> candidates, int slots)
{
    public readonly long Count = candidates.Count;
    public readonly long Slots = slots;
    public readonly long* Ids = Loan.Of<long>([.. candidates.Select(candidate => candidate.Id)]);
    public readonly double* Designs = Loan.Of<double>([.. candidates.SelectMany(candidate => candidate.Variables)]);
}
