using MoeaKit.Core;
using MoeaKit.Runner.Files;
using Serilog;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// A problem that another program evaluates. A crash or a timeout is thrown, and an answer of NaN is returned.
/// </summary>
internal abstract class CommandProblem(DeclaredColumns columns)
    : Problem(columns.Variables, columns.Objectives, columns.Constraints)
{
    /// <summary>
    /// The script that its interpreter runs from the experiment's folder, where the command shows one.
    /// </summary>
    public ScalarNode? Script { get; init; }

    /// <summary>
    /// Lets it evaluate until the result is disposed, which ends its processes. Once <paramref name="cancellation"/>
    /// fires they are killed, and evaluations throw <see cref="OperationCanceledException"/>: a failed solution made
    /// after that says nothing about its design.
    /// </summary>
    public abstract IDisposable Open(ILogger log, CancellationToken cancellation);

    /// <summary>What the program is given for a design, as lines for people to read.</summary>
    public abstract IEnumerable<string> DescribeInput(Candidate candidate);
}
