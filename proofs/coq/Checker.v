(** * What a certificate's file imports: the definitions and the tactics *)

#[export] Set Warnings "-ambiguous-paths".
From JCert Require Export Tactics Definitions.
