using System.Globalization;

namespace SamplerGen.CompilerServices;

/// <summary>Why a table cannot be built. The analyzer turns it into a diagnostic, and the library into a SamplingException.</summary>
/// <param name="fault">The kind of fault.</param>
/// <param name="x">Where it shows, or NaN.</param>
/// <param name="message">What is wrong, with which numbers, and what would help. It starts in lower case and ends with a full stop.</param>
internal sealed class TableException(TableFault fault, double x, FormattableString message) : Exception(message.ToString(CultureInfo.InvariantCulture))
{
    public TableFault Fault => fault;

    public double X => x;
}

internal enum TableFault
{
    /// <summary>The function is negative, NaN, zero everywhere, without a finite integral, or a CDF that falls.</summary>
    BadDensity,

    /// <summary>The method cannot serve this support, or this function on it.</summary>
    Unservable,

    NotLogConcave,
    BoxTooSmall,

    /// <summary>The mass was not found, or the tolerance or the size limit cannot be met.</summary>
    OutOfReach,
}
