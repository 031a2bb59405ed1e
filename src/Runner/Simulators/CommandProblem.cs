using System.Text;
using MoeaKit.Core;
using MoeaKit.Runner.Input;
using Serilog;

namespace MoeaKit.Runner.Simulators;

/// <summary>A problem that another program evaluates: a line of variables goes in, and a line of objectives and constraints comes out.</summary>
internal sealed class CommandProblem(SimulatorCommand command, DeclaredColumns columns) : Problem(columns.Variables, columns.Objectives, columns.Constraints)
{
    private volatile Func<byte[], double[]>? ask;

    /// <summary>The script that its interpreter runs, where the command shows one.</summary>
    public ScalarNode? Script { get; init; }

    /// <summary>
    /// Lets it evaluate until the result is disposed, which ends its processes. One is started whenever an evaluation finds
    /// none idle. Once <paramref name="cancellation"/> fires they are killed, and evaluations throw <see cref="OperationCanceledException"/>:
    /// a failed solution made after that says nothing about its design.
    /// </summary>
    public IDisposable Open(ILogger log, CancellationToken cancellation)
    {
        var pool = new SimulatorPool(command, new ReplyFormat([.. Objectives.Select(o => o.Name), .. Constraints.Select(c => c.Name)]), log, cancellation);
        ask = pool.Evaluate;
        return pool;
    }

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var request = new StringBuilder();
        for (int i = 0; i < x.Length; i++)
            request.Append(DesignText.Word(Space.Slots[i], x[i])).Append(i + 1 < x.Length ? ' ' : '\n');
        double[] values = (ask ?? throw new InvalidOperationException($"{command.Name} has not been opened.")).Invoke(Encoding.UTF8.GetBytes(request.ToString()));
        values.AsSpan(0, objectives.Length).CopyTo(objectives);
        values.AsSpan(objectives.Length).CopyTo(constraints);
    }
}
