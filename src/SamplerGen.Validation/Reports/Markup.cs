using System.Globalization;
using System.Text;
using System.Xml;

namespace SamplerGen.Validation;

/// <summary>Turns numbers and users' names into text that is the same in every culture.</summary>
internal static class Markup
{
    public static string Number(double value, int digits = 4)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "NaN" : value > 0 ? "∞" : "−∞";
        }

        double rounded = double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;
        rounded = double.IsFinite(rounded) ? rounded : value;
        bool isPlain = rounded == 0 || (Math.Abs(rounded) >= 1e-4 && Math.Abs(rounded) < Math.Pow(10, Math.Max(digits, 5)));
        string format = isPlain ? "R" : $"0.{new string('#', digits - 1)}e0";
        return rounded.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
    }

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture).Replace('-', '−');

    public static string Percent(double share) => Number(100 * share, 3) + "%";

    /// <summary>Replaces the characters that no markup can hold. The XML writer escapes the rest.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
