using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;
using SamplerGen;

if (args is not [string seedText, string countText]
    || !long.TryParse(seedText, out long seed)
    || !int.TryParse(countText, out int count)
    || count is < 1 or > 4096
    || !Console.IsOutputRedirected
    || OperatingSystem.IsWindows())
{
    Console.Error.WriteLine("Usage, on Linux or macOS: SamplerGen.RawWords SEED STREAMS | reader");
    Console.Error.WriteLine("Writes little-endian words, one from each of the seed's first STREAMS (1 to 4096) streams in turn.");
    return 2;
}

Rng[] streams = [.. Enumerable.Range(0, count).Select(stream => new Rng(seed, stream))];
var block = new byte[8192 / count * count * sizeof(ulong)];

// Console's own stream hides a closed pipe, and the loop would never end.
using var output = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
try
{
    while (true)
    {
        for (int offset = 0; offset < block.Length;)
        {
            foreach (Rng stream in streams)
            {
                BinaryPrimitives.WriteUInt64LittleEndian(block.AsSpan(offset), stream.NextUInt64());
                offset += sizeof(ulong);
            }
        }

        output.Write(block);
    }
}
catch (IOException)
{
    // The reader has had enough.
    return 0;
}
