using System.Text;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using Serilog;

namespace MoeaKit.Runner.Parts;

/// <summary>A program that stays running: a line of variables goes in, and a line of results comes out.</summary>
internal sealed class LineProblem(SimulatorCommand command, DeclaredColumns columns) : CommandProblem(columns)
{
    private volatile Func<byte[], double[]>? ask;

    /// <summary>A process is started whenever an evaluation finds none idle.</summary>
    public override IDisposable Open(ILogger log, CancellationToken cancellation)
    {
        var format = new ReplyFormat([.. Objectives.Select(o => o.Name), .. Constraints.Select(c => c.Name)]);
        var pool = new SimulatorPool(command, format, log, cancellation);
        ask = pool.Evaluate;
        return pool;
    }

    public override IEnumerable<string> DescribeInput(Candidate candidate) =>
        [RequestFor(candidate.Variables.AsSpan()).TrimEnd()];

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        if (ask is null)
            throw new InvalidOperationException($"{command.Name} has not been opened.");
        double[] values = ask(Encoding.UTF8.GetBytes(RequestFor(x)));
        values.AsSpan(0, objectives.Length).CopyTo(objectives);
        values.AsSpan(objectives.Length).CopyTo(constraints);
    }

    private string RequestFor(ReadOnlySpan<double> x)
    {
        var request = new StringBuilder();
        for (int i = 0; i < x.Length; i++)
            request.Append(DesignText.Word(Space.Slots[i], x[i])).Append(i + 1 < x.Length ? ' ' : '\n');
        return request.ToString();
    }
}
