package rig

import (
	"bytes"
	"io"
	"log"
	"mime"
	"mime/multipart"
	"net/mail"
	"regexp"
	"slices"
	"sync"

	"github.com/emersion/go-smtp"
)

var mailedToken = regexp.MustCompile(`#token=([\w-]+)`)

// Mail is one message as it arrived.
type Mail struct {
	// To is the envelope's recipient.
	To                 string
	MessageID, Subject string
	// Token is that of the message's link, if it has one.
	Token string
}

// SMTP is a mail server. Its Proxy takes it away, makes it hang and brings it back.
type SMTP struct {
	*Proxy
	// URL is the value for SMTP_URL.
	URL string

	mu    sync.Mutex
	boxes map[string][]Mail
}

// StartSMTP returns a server that accepts any mail.
func (r *Rig) StartSMTP() (*SMTP, error) {
	listener, err := listen()
	if err != nil {
		return nil, err
	}
	s := &SMTP{boxes: map[string][]Mail{}}
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return &delivery{server: s}, nil }))
	server.Domain, server.ErrorLog = "localhost", log.New(io.Discard, "", 0)
	go func() { _ = server.Serve(listener) }()
	r.onClose(func() { _ = listener.Close() })
	if s.Proxy, err = r.StartProxy(listener.Addr().String()); err != nil {
		return nil, err
	}
	s.URL = "smtp://" + s.Addr
	return s, nil
}

// MailsTo returns what an address has got, the oldest first.
func (s *SMTP) MailsTo(address string) []Mail {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.boxes[address])
}

// Mails returns everything that has arrived, in no order.
func (s *SMTP) Mails() (all []Mail) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, box := range s.boxes {
		all = append(all, box...)
	}
	return all
}

// delivery implements smtp.Session.
type delivery struct {
	server *SMTP
	to     string
}

func (*delivery) Reset()                               {}
func (*delivery) Logout() error                        { return nil }
func (*delivery) Mail(string, *smtp.MailOptions) error { return nil }

func (d *delivery) Rcpt(to string, _ *smtp.RcptOptions) error {
	d.to = to
	return nil
}

func (d *delivery) Data(data io.Reader) error {
	raw, err := io.ReadAll(data)
	if err != nil {
		return err
	}
	message, err := mail.ReadMessage(bytes.NewReader(raw))
	if err != nil {
		return err
	}
	arrived := Mail{To: d.to, MessageID: message.Header.Get("Message-ID"), Subject: message.Header.Get("Subject")}
	text, err := firstPart(message)
	if err != nil {
		return err
	}
	if found := mailedToken.FindSubmatch(text); found != nil {
		arrived.Token = string(found[1])
	}
	d.server.mu.Lock()
	defer d.server.mu.Unlock()
	d.server.boxes[d.to] = append(d.server.boxes[d.to], arrived)
	return nil
}

func firstPart(message *mail.Message) ([]byte, error) {
	_, parameters, err := mime.ParseMediaType(message.Header.Get("Content-Type"))
	if err != nil {
		return nil, err
	}
	part, err := multipart.NewReader(message.Body, parameters["boundary"]).NextPart()
	if err != nil {
		return nil, err
	}
	return io.ReadAll(part)
}
