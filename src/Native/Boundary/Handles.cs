using System.Collections.Concurrent;

namespace MoeaKit.Native.Boundary;

/// <summary>
/// The objects that callers hold. A handle is a number that is never used again, so a stale or made-up one is refused.
/// </summary>
internal static class Handles
{
    private static readonly ConcurrentDictionary<long, IDisposable> Held = [];
    private static long last;

    public static long Add(IDisposable owned)
    {
        long handle = Interlocked.Increment(ref last);
        Held[handle] = owned;
        return handle;
    }

    public static T Get<T>(long handle, string kind)
        where T : class => Held.GetValueOrDefault(handle) as T ?? throw Unknown(handle, kind);

    /// <summary>The token behind a handle, where 0 stands for one that is never cancelled.</summary>
    public static CancellationToken Token(long handle) =>
        handle == 0 ? CancellationToken.None : Get<CancellationTokenSource>(handle, "token").Token;

    public static void Free(long handle)
    {
        if (!Held.TryRemove(handle, out IDisposable? owned))
            throw Unknown(handle, "search or token");
        owned.Dispose();
    }

    private static ArgumentException Unknown(long handle, string kind) =>
        new(Invariant($"{handle} is not the handle of a {kind}. Was it freed?"));
}
