package usecase

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// transferBatch is how many rows an import or an export holds at once.
const transferBatch = 512

var errDryRun = errors.New("a dry run is undone")

// importer is one import. It locks no address or account, since a database has
// room for only so many locks: it never writes to a row that others can see,
// and a race for an address is settled by the rule that an address has one user.
type importer struct {
	*service
	ports.ImportRequest
	report ports.ImportReport
}

func (s *service) ImportCustomers(ctx context.Context, req ports.ImportRequest) (ports.ImportReport, error) {
	im := &importer{service: s, ImportRequest: req}
	err := s.Store.WithNotes(ctx, im.run)
	switch {
	case errors.Is(err, errDryRun):
		err = nil
	case errors.Is(err, domain.ErrConflict):
		err = domain.ErrConflict.Because("Someone took an address of the file during the import, so nothing was imported. Run it again.")
	}
	return im.report, err
}

func (im *importer) run(ctx context.Context) error {
	if err := im.Store.Lock(ctx, "import"); err != nil {
		return fmt.Errorf("wait for any other import to end: %w", err)
	}
	var (
		batch      []candidate
		unreadable error
	)
	for row, err := range im.Rows {
		if err != nil {
			unreadable = fmt.Errorf("nothing was imported: %w", err)
			break
		}
		if batch = append(batch, im.candidateOf(row)); len(batch) == transferBatch {
			if err := im.take(ctx, batch); err != nil {
				return err
			}
			batch = batch[:0]
		}
	}
	if err := errors.Join(im.take(ctx, batch), unreadable); err != nil {
		return err
	}
	switch r := im.report; {
	case r.Bad > 0:
		return domain.ErrValidation.Because("Nothing was imported. Bad rows: %d of %d.", r.Bad, im.done())
	case im.DryRun:
		return errDryRun
	case r.Users == 0:
		return nil
	default:
		detail := fmt.Sprintf("%d users, %d accounts, %d skipped", r.Users, r.Accounts, r.Skipped)
		return im.record(ctx, operator(), domain.CustomersImported, domain.User{}, detail)
	}
}

func (im *importer) done() int { return im.report.Users + im.report.Skipped + im.report.Bad }

// candidate is a row as far as it can be judged by itself.
type candidate struct {
	domain.Member
	line      int
	hashClass string
	refusal   error
}

func (im *importer) candidateOf(row domain.CustomerRow) candidate {
	c := candidate{line: row.Line}
	if c.Member, c.refusal = row.Member(im.PlanTiers); c.User.PasswordHash != "" {
		var err error
		if c.hashClass, err = im.Passwords.Class(c.User.PasswordHash); err != nil {
			c.refusal = domain.JoinInvalid(c.refusal, domain.Invalid("password_hash", err.Error()))
		}
	}
	return c
}

// take judges a batch of rows in order, and writes the good ones.
func (im *importer) take(ctx context.Context, batch []candidate) error {
	known, err := im.lookUp(ctx, batch)
	if err != nil {
		return err
	}
	for _, c := range batch {
		holder, taken := known.holders[c.User.Email]
		if refusal, bad := errors.AsType[*domain.Error](known.check(c, im.PlanTiers)); bad {
			im.report.Bad++
			im.remark(c.line, reasons(refusal))
		} else if taken {
			im.report.Skipped++
			im.remark(c.line, whySkipped(c.User, holder))
		} else if err := im.add(ctx, c, known); err != nil {
			return err
		}
	}
	if err := known.saveMentions(ctx, im.Store); err != nil {
		return err
	}
	if im.Progress != nil {
		im.Progress(im.done())
	}
	return nil
}

func (im *importer) remark(line int, text string) {
	if im.Remark != nil && text != "" {
		im.Remark(line, text)
	}
}

func reasons(refusal *domain.Error) string { return strings.TrimSuffix(refusal.Detail, ".") }

// whySkipped is empty when the address's holder may well be the row's own user, as on a second run.
func whySkipped(row, holder domain.User) string {
	switch {
	case holder.Role.Staff():
		return "skipped: the address belongs to a member of staff"
	case holder.Status == domain.UserDraft && row.Status != domain.UserDraft:
		return "skipped: the address has a signup that was never finished"
	case row.AccountID != uuid.Nil && row.AccountID != holder.AccountID:
		return "skipped: the address has a user in another account"
	case row.ID != uuid.Nil && row.ID != holder.ID:
		return "skipped: the address has a user with another id"
	}
	return ""
}

// add writes a good row's user, and its account if that is new.
func (im *importer) add(ctx context.Context, c candidate, known *knowledge) error {
	user, account := c.User, c.Account
	if user.ID == uuid.Nil {
		user.ID = newID()
	}
	if account.ID == uuid.Nil {
		account.ID = newID()
	}
	user.AccountID, user.CreatedAt, account.CreatedAt = account.ID, im.now(), im.now()
	if _, exists := known.accounts[account.ID]; !exists {
		im.report.Accounts++
		known.accounts[account.ID] = account
		if err := im.Store.AddAccount(ctx, account); err != nil {
			return err
		}
	}
	if former, replaced := known.settleOwner(&user); replaced {
		if err := im.Store.SaveUser(ctx, former); err != nil {
			return err
		}
	}
	im.report.Users++
	if c.hashClass == "" {
		im.report.NoPassword++
	} else if !known.hashClasses[c.hashClass] {
		known.hashClasses[c.hashClass] = true
		if err := im.Store.AddHashClass(ctx, c.hashClass); err != nil {
			return err
		}
	}
	return im.Store.AddUser(ctx, user)
}
