namespace Cascade.Host.Commands;

internal enum ExitStatus
{
    /// <summary>Also after a signal.</summary>
    Done = 0,

    /// <summary><c>doctor</c> found something.</summary>
    Findings = 1,

    /// <summary>A bad show, asset or usage.</summary>
    BadInput = 2,

    Hardware = 3,

    /// <summary>Anything else, such as a lack of memory or a defect. The number is EX_SOFTWARE of sysexits.h.</summary>
    Failed = 70,
}
