package mail

import (
	"bytes"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	netmail "net/mail"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"
	"go.uber.org/goleak"

	"github.com/codus-nullus/pbx-auth/domain"
)

const (
	from  = "PBX Billing <no-reply@example.com>"
	token = "Zm9yLXRlc3RzLW9ubHk-Zm9yLXRlc3RzLW9ubHk_0123456789"
	link  = "https://billing.example.com/redeem#token=" + token
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func noticeOf(kind domain.MailKind) domain.Notice {
	return domain.Notice{
		ID: uuid.New(), Kind: kind, To: "owner+x@example.org", At: time.Date(2026, 3, 4, 7, 6, 7, 0, time.FixedZone("EET", 2*60*60)),
		SignInURL: "https://billing.example.com/sign-in", Other: "colleague@example.org", Source: "192.0.2.7",
	}
}

func signupMail() domain.Mail {
	notice := noticeOf(domain.MailSignup)
	notice.Link, notice.Lifetime = link, 24*time.Hour
	return must(must(NewComposer("PBX Billing", nil)).Compose(notice))
}

// wantMessage checks that raw is want, whole and well formed, and returns its parts' transfer encodings.
func wantMessage(t *testing.T, raw []byte, want domain.Mail) (encodings string) {
	t.Helper()
	for line := range bytes.Lines(raw) {
		if !bytes.HasSuffix(line, []byte("\r\n")) || len(line) > 1000 {
			t.Fatalf("bad line %q", line)
		}
	}
	message := must(netmail.ReadMessage(bytes.NewReader(raw)))
	for name, value := range map[string]string{
		"To": "<" + string(want.To) + ">", "Subject": want.Subject, "Date": "Wed, 04 Mar 2026 05:06:07 +0000",
		"From": `"PBX Billing" <no-reply@example.com>`, "Message-ID": "<" + want.ID.String() + "@example.com>",
		"Auto-Submitted": "auto-generated", "MIME-Version": "1.0", "Bcc": "",
	} {
		if got := must(new(mime.WordDecoder).DecodeHeader(message.Header.Get(name))); got != value {
			t.Errorf("%s = %q, want %q", name, got, value)
		}
	}
	kind, parameters, err := mime.ParseMediaType(message.Header.Get("Content-Type"))
	if err != nil || kind != "multipart/alternative" {
		t.Fatalf("Content-Type = %q: %v", kind, err)
	}
	parts := multipart.NewReader(message.Body, parameters["boundary"])
	for _, expected := range [][2]string{{"text/plain", want.Text}, {"text/html", want.HTML}} {
		part := must(parts.NextRawPart())
		encoding, body := part.Header.Get("Content-Transfer-Encoding"), io.Reader(part)
		if encoding == "quoted-printable" {
			body = quotedprintable.NewReader(part)
		}
		got := strings.ReplaceAll(string(must(io.ReadAll(body))), "\r\n", "\n")
		if part.Header.Get("Content-Type") != expected[0]+"; charset=UTF-8" || got != expected[1] {
			t.Errorf("part %v = %q, want %q", part.Header, got, expected)
		}
		encodings += " " + encoding
	}
	if outer := message.Header.Get("Content-Transfer-Encoding"); (outer == "8bit") != strings.Contains(encodings, "8bit") {
		t.Errorf("the message is %q, and its parts are%s", outer, encodings)
	}
	return strings.TrimSpace(encodings)
}

func wantError(t *testing.T, err error, causes ...string) {
	t.Helper()
	for _, cause := range causes {
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("error = %v, want one that says %q", err, cause)
		}
	}
}
