using Microsoft.Playwright;

namespace MoeaKit.Runner.Tests;

/// <summary>What a person does with the explorer, by the mouse and the keyboard.</summary>
internal static class ExplorerUser
{
    public static ILocator Button(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>Drags along an axis, between two parts of its length from the foot.</summary>
    public static async Task BrushAsync(this IPage page, string column, double from, double to)
    {
        ILocator axis = page.Locator($".axis[data-column='{column}']");
        await axis.Locator(".track").ScrollIntoViewIfNeededAsync();
        float[] spine = await axis.Locator(".spine")
            .EvaluateAsync<float[]>(
                "line => (({ x, bottom, height }) => [x, bottom, height])(line.getBoundingClientRect())"
            );
        await page.DragAsync(spine[0], (float)(spine[1] - from * spine[2]), 0, (float)((from - to) * spine[2]));
    }

    public static async Task DragAsync(this IPage page, float x, float y, float right, float down)
    {
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x + right, y + down, new() { Steps = 2 });
        await page.Mouse.UpAsync();
    }

    public static async Task<double> LimitAsync(this IPage page, string label) =>
        Sandbox.Number(await page.GetByLabel(label).InputValueAsync());

    /// <summary>The chosen design's cells, with every digit.</summary>
    public static Task<string[]> ChosenAsync(this IPage page) =>
        page.Locator(".choice dd").EvaluateAllAsync<string[]>("cells => cells.map(cell => cell.title)");

    public static async Task<string> DownloadAsync(this IPage page)
    {
        IDownload download = await page.RunAndWaitForDownloadAsync(() => page.Button("Download CSV").ClickAsync());
        return await File.ReadAllTextAsync(await download.PathAsync());
    }
}
