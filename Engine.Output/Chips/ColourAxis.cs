namespace Cascade.Outputs.Chips;

/// <summary>Where the colours of one pixel lie in the matrix of a TM2675.</summary>
public enum ColourAxis
{
    /// <summary>On neighbouring SW rows of one column: 16 by 3 RGB pixels.</summary>
    Rows,

    /// <summary>On neighbouring CS columns of one row: 5 by 9 RGB pixels.</summary>
    Columns,
}
