package mail

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

type files struct {
	dir  string
	from sender

	mu    sync.Mutex
	links io.Writer
}

// NewFiles returns a mailer that sends nothing, and writes each mail into dir as
// <time>-<id>.eml, whole or not at all, for its owner only. When links is not
// nil, it gets one line per mail: the recipient, the subject and the link, if any.
func NewFiles(dir, from string, links io.Writer) (ports.Mailer, error) {
	address, err := parseSender(from)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, fmt.Errorf("make the folder for mail files: %w", err)
	}
	return &files{dir: dir, from: address, links: links}, nil
}

func (f *files) Send(ctx context.Context, mail domain.Mail) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	message, err := f.from.encode(mail, true)
	if err == nil {
		err = f.write(mail.At.UTC().Format("20060102T150405.000Z")+"-"+mail.ID.String()+".eml", message)
	}
	if err != nil {
		return fmt.Errorf("write a mail file: %w", err)
	}
	if f.links != nil {
		f.mu.Lock()
		defer f.mu.Unlock()
		// The file is the delivery: a closed terminal is no reason to try again.
		_, _ = fmt.Fprintln(f.links, strings.TrimSpace(fmt.Sprintf("Mail to %s: %q %s", mail.To, mail.Subject, mail.Link)))
	}
	return nil
}

func (f *files) write(name string, message []byte) error {
	// People clear their mail by deleting the folder.
	if err := os.MkdirAll(f.dir, 0o700); err != nil {
		return err
	}
	draft, err := os.CreateTemp(f.dir, ".draft-*")
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	_, err = draft.Write(message)
	if err := errors.Join(err, draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), filepath.Join(f.dir, name))
}
