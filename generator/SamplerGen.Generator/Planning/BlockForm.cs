namespace SamplerGen.Generator;

/// <summary>How a function is offered to the library for a block of arguments.</summary>
internal enum BlockForm
{
    /// <summary>Not at all.</summary>
    None,

    /// <summary>As one method that makes every pass.</summary>
    Whole,

    /// <summary>With the last pass as a function of one vector, so that the library can test and store its results in the same loop.</summary>
    Split,
}
