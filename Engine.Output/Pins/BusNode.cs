namespace Cascade.Outputs.Pins;

/// <summary>A file under /dev that leads to one of the header's buses.</summary>
internal abstract record BusNode(int Bus)
{
    public abstract string Path { get; }

    /// <summary>The bus as a pinout names it, such as <c>SPI0</c>. Nodes of one name share their pins.</summary>
    public abstract string BusName { get; }
}
