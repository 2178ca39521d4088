using System.Net;
using HallMonitor.Core.Access;
using HallMonitor.Core.Book;
using HallMonitor.Core.Outbox;
using HallMonitor.Jobs;
using HallMonitor.Outbox;
using HallMonitor.Protocol.Input;
using MailKit.Security;
using Microsoft.AspNetCore.Http;

namespace HallMonitor.Tests.Watching;

public class OutboxTests : IDisposable
{
    private readonly WatchedHall _hall = new();

    private PostOffice Post => _hall.Data.PostOffice;

    public void Dispose() => _hall.Dispose();

    [Fact]
    public void A_letter_is_stored_with_its_entry_or_not_at_all()
    {
        var basis = _hall.Stored.Book;
        BookEntry? Write(string key) => _hall.Data.Portfolio.TryWrite(Person.Program, basis, new Note(key), [], entry => [new(key, LetterChannel.Mail, WatchedHall.Owner, "", "", entry.Time)]);

        Assert.NotNull(Write("first"));
        Assert.Null(Write("second"));

        Assert.Equal("first", Assert.Single(Post.Store.Letters(LetterState.Waiting)).Key);
    }

    [Fact]
    public async Task A_refusing_mailbox_holds_up_nobody_and_gets_alarm_and_all_clear_in_order()
    {
        WatchedHall.AddAccount(_hall.Data, "second@example.org", new(Role.Owner, null));
        _hall.Mailbox.Refuses = WatchedHall.Owner;
        await _hall.Watch();

        await _hall.Weigh(0.6, 0.1);
        Assert.Equal(2, _hall.Mailbox.To("second@example.org").Count);
        Assert.Equal([(2, true), (0, false)], Post.Store.Letters(LetterState.Waiting).Select(letter => (letter.Attempts, letter.LastError?.Contains("mailbox is full") ?? false)));
        _hall.Mailbox.Refuses = null;
        await _hall.Do(Chore.Deliver);
        Assert.Empty(_hall.Subjects);
        await _hall.Watch(0.1);

        Assert.Equal(["Alarm: watch (Snow) – test", "All-clear (Snow) – test"], _hall.Subjects);
    }

    [Fact]
    public async Task Pauses_grow_and_a_letter_that_is_given_up_stays_in_sight()
    {
        var pauses = new List<double>();
        var courier = new Courier(Post.Store, _hall.Stored.Clock, (_, _) => throw new IOException("No route."), _hall.Log.Enqueue);
        Post.TryMail(WatchedHall.Owner, "Hello", "A link.");

        while (Post.Store.Letters(LetterState.Waiting) is [var waiting])
        {
            pauses.Add((waiting.Due - _hall.Stored.Now).TotalMinutes);
            _hall.Stored.Clock.SetUtcNow(waiting.Due);
            await courier.DeliverAsync(TestContext.Current.CancellationToken);
        }

        Assert.Equal([0, 0.5, 1, 2, 4, 8, 16, 32, 60, 60], pauses.Take(10));
        Assert.InRange(pauses.Sum() / 60, 72, 75);
        Assert.Equal(1, Post.Store.CountStuck());
        Assert.Contains("given up: No route.", _hall.Log.Last());
        Post.TryAgain(Assert.Single(Post.Store.Letters(LetterState.Failed)));
        await _hall.Do(Chore.Deliver);
        Assert.Equal(["Hello"], _hall.Subjects);
        Assert.Equal("", Assert.Single(Post.Store.LastSent(5)).Body);
    }

    [Fact]
    public async Task A_letter_whose_worker_died_is_taken_over()
    {
        Post.TryMail(WatchedHall.Owner, "Hello", "");
        var letter = Post.Store.Letters(LetterState.Waiting)[0];
        Assert.NotNull(Post.Store.TryClaim(letter, _hall.Stored.Now.AddMinutes(5)));
        Assert.Null(Post.Store.TryClaim(letter, _hall.Stored.Now.AddMinutes(5)));

        await _hall.Do(Chore.Deliver);
        Assert.Empty(_hall.Subjects);
        await _hall.Watch(0.1);

        Assert.Equal(["Hello"], _hall.Subjects);
    }

    [Fact]
    public async Task Users_text_stays_text_in_a_mail()
    {
        Post.TryMail(WatchedHall.Owner, "Süd\r\nBcc: other@example.org", "<b>Dach</b>\r\n.\r\nQUIT");

        await _hall.Do(Chore.Deliver);

        var mail = Assert.Single(_hall.Mailbox.Mails);
        Assert.Equal(("Süd  Bcc: other@example.org", "<b>Dach</b>\n.\nQUIT", null), (mail.Subject, mail.TextBody!.ReplaceLineEndings("\n").TrimEnd(), mail.HtmlBody));
        Assert.Empty(mail.Bcc);
        Assert.Throws<InputException>(() => Post.TryMail("a@example.org\r\nBcc: other@example.org", "", ""));
    }

    [Fact]
    public async Task Without_a_mail_server_no_mail_is_queued()
    {
        var chores = new Chores(_hall.Data, null, _hall.Log.Enqueue);
        _hall.Send("scale", 0.9, secondsAhead: 1);
        _hall.Stored.Clock.Advance(TimeSpan.FromMinutes(1));

        await chores.RunAsync(Chore.AssessChanged, TestContext.Current.CancellationToken);

        Assert.Single(_hall.Row.Summary.Alarms);
        Assert.False(Post.TryMail(WatchedHall.Owner, "Hello", ""));
        Assert.Empty(Post.Store.Letters(LetterState.Waiting));
    }

    [Theory]
    [InlineData("smtp://mail.example.org", SecureSocketOptions.StartTls)]
    [InlineData("smtps://mail.example.org:465", SecureSocketOptions.SslOnConnect)]
    [InlineData("smtp://127.0.0.1:25", SecureSocketOptions.None)]
    public void Mail_needs_tls_off_loopback(string url, SecureSocketOptions security) => Assert.Equal(security, MailServer.Parse(url, "halls@example.org", null)!.Security);

    [Theory]
    [InlineData("mail.example.org", "halls@example.org", "--smtp must be like")]
    [InlineData("smtp://user:secret@mail.example.org", "halls@example.org", "HALLMONITOR_SMTP_PASSWORD")]
    [InlineData("smtp://user@mail.example.org", "halls@example.org", "HALLMONITOR_SMTP_PASSWORD")]
    [InlineData("smtp://mail.example.org", null, "--mail-from")]
    [InlineData(null, "halls@example.org", "needs --smtp")]
    public void Bad_mail_settings_name_the_remedy(string? url, string? from, string remedy) => Assert.Contains(remedy, Assert.Throws<InputException>(() => MailServer.Parse(url, from, null)).Message);

    /// <summary>The vector with which the libraries of Standard Webhooks test themselves.</summary>
    [Fact]
    public void The_signature_is_that_of_the_standard() => Assert.Equal("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=",
        new Webhook("", "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw").Signature("msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, """{"test": 2432232314}"""));

    [Theory]
    [InlineData("http://example.org/hook", "https")]
    [InlineData("https://169.254.1.1/", "link-local")]
    [InlineData("https://2851995905/", "link-local")]
    [InlineData("https://[fe80::1]/", "link-local")]
    [InlineData("https://[::ffff:169.254.1.1]/", "link-local")]
    [InlineData("https://user:secret@example.org/", "password")]
    [InlineData("example.org", "like https://")]
    public void An_unsafe_address_is_refused(string url, string reason) => Assert.Contains(reason, Assert.Throws<InputException>(() => Webhook.CheckedUrl(url)).Message);

    [Fact]
    public void A_receiver_may_be_in_the_towns_own_network() => Assert.True(Webhook.MayBeCalled(IPAddress.Parse("10.1.2.3")));

    [Fact]
    public async Task A_redirect_is_not_followed_and_the_retry_has_the_same_id()
    {
        await using var receiver = await Receiver.StartAsync();
        receiver.Answer = http => TypedResults.Redirect("/elsewhere", preserveMethod: true).ExecuteAsync(http);
        var webhook = Post.AddWebhook(Person.Program, receiver.Url);
        Post.Test(webhook);

        await _hall.Do(Chore.Deliver);
        Assert.Contains("307", Assert.Single(Post.Store.Letters(LetterState.Waiting)).LastError);
        receiver.Answer = _ => Task.CompletedTask;
        await _hall.Watch(0.1);

        var calls = receiver.Calls.ToList();
        Assert.Equal(["/hook", "/hook"], calls.Select(call => call.Path));
        Assert.Equal((calls[0].Id, 360), (calls[1].Id, long.Parse(calls[1].Timestamp) - long.Parse(calls[0].Timestamp)));
        Assert.All(calls, call => Assert.True(call.IsSignedWith(webhook.Secret)));
    }

    [Fact]
    public async Task A_receiver_that_hangs_holds_up_no_later_letter()
    {
        await using var receiver = await Receiver.StartAsync();
        var release = new TaskCompletionSource();
        receiver.Answer = _ => release.Task;
        Post.Test(Post.AddWebhook(Person.Program, receiver.Url));
        var hanging = _hall.Do(Chore.Deliver);
        await Wait.Until(() => !receiver.Calls.IsEmpty);

        Post.TryMail(WatchedHall.Owner, "Hello", "");
        await _hall.Do(Chore.Deliver);

        Assert.Equal(["Hello"], _hall.Subjects);
        release.SetResult();
        await hanging;
        Assert.Single(receiver.Calls);
    }
}
