using System.Text;

namespace SamplerGen.Generator;

/// <summary>Indented lines of C#, with the same line ends on every system.</summary>
internal sealed class CodeWriter
{
    public const string Inline = "[Sys::Runtime.CompilerServices.MethodImpl(Sys::Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";
    public const string NoInline = "[Sys::Runtime.CompilerServices.MethodImpl(Sys::Runtime.CompilerServices.MethodImplOptions.NoInlining)]";

    private readonly StringBuilder text = new();
    private int indent;
    private bool atBlockStart = true, wantsGap;

    public void Line(string line)
    {
        text.Append(wantsGap && !atBlockStart ? "\n" : "").Append(' ', 4 * indent).Append(line).Append('\n');
        (atBlockStart, wantsGap) = (false, false);
    }

    /// <summary>Leaves an empty line before the next one, unless that opens or closes a block.</summary>
    public void Gap() => wantsGap = true;

    /// <summary>Starts a member after an empty line.</summary>
    public void Member(params string[] lines)
    {
        Gap();
        Array.ForEach(lines, Line);
    }

    public void Open()
    {
        Line("{");
        (atBlockStart, indent) = (true, indent + 1);
    }

    public void Open(string header)
    {
        Line(header);
        Open();
    }

    public void Close()
    {
        (wantsGap, indent) = (false, indent - 1);
        Line("}");
    }

    public override string ToString() => text.ToString();
}
