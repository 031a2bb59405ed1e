using MoeaKit.Core;

namespace MoeaKit.Native.Boundary;

/// <summary>Keeps exceptions from crossing into C, where they would end the process.</summary>
internal static class Call
{
    [ThreadStatic]
    private static string? lastError;

    /// <summary>The message of this thread's last failed call.</summary>
    public static string LastError => lastError ?? "";

    public static Status Guarded(Action body)
    {
        try
        {
            body();
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failed(error);
        }
    }

    private static Status Failed(Exception error)
    {
        // Work that was shared among threads wraps what they threw.
        if (error is AggregateException { InnerException: { } first })
            return Failed(first);

        Status status = StatusOf(error);
        lastError = status == Status.InternalError ? $"{error.GetType().Name}: {error.Message}" : Reason(error);
        return status;
    }

    private static Status StatusOf(Exception error) =>
        error switch
        {
            WrongTypeException => Status.BadType,
            ArgumentException or InvalidDataException => Status.BadValue,
            UndefinedScoreException => Status.Undefined,
            IOException or UnauthorizedAccessException => Status.FileError,
            OperationCanceledException => Status.Canceled,
            EvaluationException => Status.ModelFailed,
            OutOfMemoryException => Status.OutOfMemory,
            _ => Status.InternalError,
        };

    /// <summary>The message without the name of a C# parameter, which the caller never saw.</summary>
    private static string Reason(Exception error) =>
        error is ArgumentException { ParamName: { } name }
            ? error.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)
            : error.Message;
}
