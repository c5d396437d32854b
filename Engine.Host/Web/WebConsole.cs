using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Serialization;
using Cascade.Core;
using Cascade.Core.Logging;
using Cascade.Core.Reading;
using Cascade.Host.Running;
using Cascade.Host.Web.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Cascade.Host.Web;

/// <summary>The web server. It reads no settings, logs nothing and handles no signal.</summary>
internal sealed class WebConsole : IDisposable
{
    private readonly WebApplication app;
    private readonly ApiRoutes routes;

    /// <exception cref="BadInputException">The address cannot be listened on.</exception>
    public WebConsole(RunContext run, AccessRules access)
    {
        app = Build(access);
        routes = new ApiRoutes(run, app.Lifetime.ApplicationStopping);
        app.UseWebSockets(
            new WebSocketOptions { KeepAliveInterval = TimeSpan.FromSeconds(15), KeepAliveTimeout = TimeSpan.FromSeconds(15) });
        app.Use(new RequestFilter(run, access).Pass);
        PageFile.MapAll(app);
        routes.Map(app);
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            Dispose();
            throw new BadInputException($"the console cannot listen on {access.EndPoint}: " + error switch
            {
                { InnerException: AddressInUseException } => "another program is using that port; give --web another",
                SocketException { SocketErrorCode: SocketError.AccessDenied } =>
                    "this user may not use that port; give --web one above 1023",
                SocketException { SocketErrorCode: SocketError.AddressNotAvailable } =>
                    "this machine has no such address; 0.0.0.0 means all",
                _ => error.Message,
            });
        }
        run.Log.Info($"console: {app.Urls.Single()}/");
    }

    public void Dispose()
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromMilliseconds(500));
        app.StopAsync(timeout.Token).GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
        routes.Dispose();
    }

    private static WebApplication Build(AccessRules access)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(access.EndPoint);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Limits.RequestBytes;
            kestrel.Limits.MaxConcurrentConnections = Limits.Connections;
            kestrel.Limits.RequestHeadersTimeout = TimeSpan.FromSeconds(10);
            kestrel.Limits.KeepAliveTimeout = TimeSpan.FromSeconds(30);
        });
        builder.Services.AddSingleton<IHostLifetime, PassiveHostLifetime>().AddRouting().AddOpenApi(ApiDescription.Configure);
        builder.Services.Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true);
        builder.Services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.RespectRequiredConstructorParameters = true;
            json.SerializerOptions.RespectNullableAnnotations = true;
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            json.SerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase));
        });
        return builder.Build();
    }

    private sealed class PassiveHostLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
