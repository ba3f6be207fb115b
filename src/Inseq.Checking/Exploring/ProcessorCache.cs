using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Inseq.Checking;

/// <summary>The processor's cache. This is the model checker's only unsafe code.</summary>
internal static class ProcessorCache
{
    /// <summary>
    /// Starts to fetch a place in memory, where the processor can. It is only a hint: nothing is read or written
    /// through the pointer, so it does no harm if the collector moves the place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T place)
        where T : unmanaged
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(ref place));
    }
}
