using SamplerGen.Engines;

namespace SamplerGen;

// Saving and restoring.
public sealed partial class Rng
{
    /// <summary>Creates a generator that goes on from where <see cref="SaveState"/> was called.</summary>
    /// <param name="state">Bytes from this or any earlier version, saved on any machine.</param>
    /// <exception cref="ArgumentException">The bytes are damaged, truncated, invalid or from a newer version.</exception>
    public static Rng Restore(ReadOnlySpan<byte> state)
    {
        (IBitSource engine, ulong[] unread) = SavedState.Read(state);

        // The version that saved the words may have had a larger buffer.
        var rng = new Rng(engine, readsAhead: true, Math.Max(Capacity, unread.Length)) { end = unread.Length };
        unread.CopyTo(rng.buffer, 0);
        return rng;
    }

    /// <summary>Saves the engine and the words that were read ahead, for <see cref="Restore"/>. This generator does not move.</summary>
    /// <exception cref="NotSupportedException">The engine is not one of SamplerGen's.</exception>
    public byte[] SaveState() => source is ISavableEngine engine
        ? SavedState.Write(engine, Peek(0))
        : throw new NotSupportedException(
            $"The state of {source.GetType().Name} cannot be saved. Use the default engine, or one from SamplerGen.Engines.");
}
