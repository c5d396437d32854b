using Cascade.Core.Reading;

namespace Cascade.Tests.Core.Reading;

public sealed class AssetLoaderTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly AssetCache cache = new();
    private readonly ManualResetEventSlim unstuck = new();
    private int reads;

    public AssetLoaderTests() => folder.Write("a", "one");

    public void Dispose()
    {
        unstuck.Set();
        folder.Dispose();
    }

    [Fact]
    public void A_file_is_read_once_for_each_stamp_and_variant()
    {
        Assert.Same(Load(new(new(cache))), Load(new(new(cache))));
        Assert.Equal(1, reads);
        Load(new(new(cache)), variant: 2);
        folder.Write("a", "another");
        Assert.Equal(("another", 3), (Load(new(new(cache))), reads));
    }

    [Fact]
    public void What_the_playing_show_does_not_use_is_let_go()
    {
        Load(new(new(cache)), variant: 1);
        long mark = cache.Mark;
        Load(new(new(cache)), variant: 2);
        cache.DropUnusedSince(mark);
        Load(new(new(cache)), variant: 2);
        Assert.Equal(2, reads);
        Load(new(new(cache)), variant: 1);
        Assert.Equal(3, reads);
    }

    [Fact]
    public void A_damaged_file_is_an_error_unless_it_has_a_last_good_version()
    {
        Load(new(new(cache)));
        folder.Write("a", "damaged");
        var reload = new LoadContext(new(cache));
        Assert.Equal("one", Load(reload));
        Assert.StartsWith("it is damaged", Assert.Single(reload.Diagnostics.BadAssets).Message);
        Assert.True(Assert.Throws<BadInputException>(() => Load(new())).IsAboutAsset);
    }

    [Fact]
    public void A_file_that_is_being_written_is_not_read()
    {
        Load(new(new(cache)));
        Assert.Equal("one", Load(new(new(cache) { BeingWritten = [folder.Write("a", "half")] })));
        Assert.Equal(1, reads);
    }

    [Fact]
    public void A_slow_file_is_not_waited_for_and_tells_when_it_is_there()
    {
        Load(new(new(cache)));
        folder.Write("a", "stuck");
        var reload = new LoadContext(new(cache));
        Assert.Equal(("one", false), (Load(reload), reload.Assets.HasNewer));
        unstuck.Set();
        Eventually.True(() => reload.Assets.HasNewer);
        Assert.Equal(("stuck", 2), (Load(new(new(cache))), reads));
    }

    [Fact]
    public void The_wait_for_a_new_file_can_be_given_up()
    {
        folder.Write("a", "stuck");
        Assert.ThrowsAny<OperationCanceledException>(() => Load(new(new(cache) { Cancel = new(canceled: true) })));
    }

    private string Load(LoadContext context, int variant = 0) => context.Assets.Load(new(folder["a"], default), Read, variant);

    private string Read(string path)
    {
        Interlocked.Increment(ref reads);
        string text = File.ReadAllText(path);
        if (text == "stuck")
            unstuck.Wait();
        return text == "damaged" ? throw new BadInputException("it is damaged") : text;
    }
}
