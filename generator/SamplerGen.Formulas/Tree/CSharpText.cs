using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Formulas;

/// <summary>The one place where numbers, names and types become text.</summary>
public static class CSharpText
{
    private static readonly SymbolDisplayFormat QualifiedFormat = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>A double literal that parses back to the same bits, in any culture.</summary>
    public static string Literal(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return double.IsNaN(value) ? "double.NaN" : value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        // "R" does not always round-trip on the .NET Framework, where the compiler may run.
        double size = Math.Abs(value);
        string digits = size.ToString("R", CultureInfo.InvariantCulture);
        digits = SyntaxFactory.ParseToken(digits + "d").Value is double parsed && parsed == size ? digits : size.ToString("G17", CultureInfo.InvariantCulture);
        return (Arithmetic.IsNegative(value) ? "-" : "") + digits + (digits.All(char.IsDigit) ? ".0" : "");
    }

    /// <summary>A number for a message, to so many significant digits.</summary>
    public static string Number(double value, int digits = 6) =>
        double.IsInfinity(value) ? (value > 0 ? "∞" : "-∞") : (value + 0.0).ToString("G" + digits, CultureInfo.InvariantCulture).Replace("E+", "e").Replace("E", "e");

    /// <summary>A number with just enough digits to tell it from another.</summary>
    public static string Apart(double value, double other) =>
        Number(value, Enumerable.Range(3, 14).FirstOrDefault(digits => Number(value, digits - 1) != Number(other, digits - 1)) is > 0 and var enough ? enough : 17);

    public static string Quoted(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || name is "record" or "file" or "required" or "scoped" or "field" or "extension" ? "@" + name : name;

    public static string Qualified(ITypeSymbol type) => type.ToDisplayString(QualifiedFormat);
}
