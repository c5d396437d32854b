namespace Cascade.Outputs.Chips;

/// <summary>A resistor inside a TM2675, against the faint glow of LEDs that should be dark.</summary>
// In the order of the chip's codes: the tables under registers 0Fh and 10h of page 3.
public enum PullResistor
{
    /// <summary>No resistor.</summary>
    None,

    /// <summary>0.5 kΩ.</summary>
    Ohms500,

    /// <summary>1 kΩ.</summary>
    Kilohms1,

    /// <summary>2 kΩ.</summary>
    Kilohms2,

    /// <summary>4 kΩ.</summary>
    Kilohms4,

    /// <summary>8 kΩ.</summary>
    Kilohms8,

    /// <summary>16 kΩ.</summary>
    Kilohms16,

    /// <summary>32 kΩ.</summary>
    Kilohms32,
}
