namespace Cascade.Core.Outputs;

/// <summary>A link that an edit can change while its lights stay on, although it then needs a new driver.</summary>
internal interface IReplaceableLink
{
    /// <summary>Whether another link of the same bus reaches the same chips, so that a frame on this one replaces what it left.</summary>
    bool Adjusts(OutputLink before);
}
