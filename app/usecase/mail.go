package usecase

import (
	"context"
	"errors"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// An address gets mailCap mails of one sort in mailWindow. The rest become one mail at its end.
const (
	mailCap    = 3
	mailWindow = 15 * time.Minute
)

// noticeFor starts a mail to a user.
func (s *service) noticeFor(ctx context.Context, user domain.User, kind domain.MailKind) domain.Notice {
	return domain.Notice{
		ID: newID(), Kind: kind, To: user.Email, At: s.now(),
		SignInURL: s.siteOf(user.Role) + "/sign-in", Source: ports.OriginOf(ctx).Address(),
	}
}

func (s *service) siteOf(role domain.Role) string {
	if role.Staff() {
		return s.AdminURL
	}
	return s.PortalURL
}

// notify queues a mail with no token to a user.
func (s *service) notify(ctx context.Context, user domain.User, kind domain.MailKind) error {
	return s.queueMail(ctx, s.noticeFor(ctx, user, kind))
}

func (s *service) queueMail(ctx context.Context, notice domain.Notice) error {
	return enqueue(ctx, s, domain.Task{Kind: domain.TaskMail, Label: string(notice.Kind)}, notice)
}

func (s *service) sendMail(ctx context.Context, task domain.Task) error {
	notice, err := unpack[domain.Notice](s, task)
	if err != nil {
		return err
	}
	mail, err := s.Composer.Compose(notice)
	if err != nil {
		return err
	}
	return s.Mailer.Send(ctx, mail)
}

// mergedMail is a request that anyone can make to have an address mailed.
type mergedMail struct {
	Email domain.Email
	// Purpose is PurposeSignup or PurposePasswordReset.
	Purpose domain.Purpose
}

// answerOrMerge answers a request now, or leaves it to the one mail that follows the cap.
func (s *service) answerOrMerge(ctx context.Context, request mergedMail, holder domain.Member) error {
	if s.NoRateLimits {
		return s.answer(ctx, request, holder)
	}
	sent, err := s.Store.Count(ctx, s.counterKey("mail", string(request.Purpose), string(request.Email)), mailWindow, s.now())
	switch {
	case err != nil:
		return err
	case sent.Count <= mailCap:
		return s.answer(ctx, request, holder)
	case sent.Count == mailCap+1:
		return enqueue(ctx, s, domain.Task{Kind: domain.TaskMergedMail, Label: string(request.Purpose), DueAt: sent.Until}, request)
	}
	return nil
}

func (s *service) sendMergedMail(ctx context.Context, task domain.Task) error {
	request, err := unpack[mergedMail](s, task)
	if err != nil {
		return err
	}
	return s.Store.Transact(ctx, func(ctx context.Context) error {
		holder, err := s.lockAddress(ctx, request.Email)
		if err != nil {
			return err
		}
		return s.answer(ctx, request, holder)
	})
}

// answer mails the holder of an address whatever suits its state now, if anything.
func (s *service) answer(ctx context.Context, request mergedMail, holder domain.Member) error {
	if registered(holder) && request.Purpose == domain.PurposeSignup {
		return s.notify(ctx, holder.User, domain.MailAlreadyRegistered)
	}
	if err := s.mailWayIn(ctx, anonymous(), holder); !errors.Is(err, errNoWayIn) {
		return err
	}
	return nil
}
