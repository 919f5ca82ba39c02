import {
  Building2,
  Calculator,
  ChartColumn,
  ChartGantt,
  FolderOpen,
  GitFork,
  Layers,
  ScrollText,
  Target,
  Users,
} from '@lucide/vue'
import type { Component } from 'vue'
import type { ScreenName } from '../../ipc/events'

interface Screen {
  name: ScreenName
  title: string
  icon: Component
  group: 'Enter' | 'Decide' | 'Look back' | ''
  /** Needs no open portfolio. */
  shared?: true
}

export const SCREENS: Screen[] = [
  { name: 'portfolios', title: 'Portfolios', icon: FolderOpen, group: '', shared: true },
  { name: 'pipeline', title: 'Pipeline', icon: ChartGantt, group: 'Enter' },
  { name: 'firm', title: 'Firm', icon: Building2, group: 'Enter' },
  { name: 'next-bid', title: 'Next bid', icon: Target, group: 'Decide' },
  { name: 'plan', title: 'Plan', icon: GitFork, group: 'Decide' },
  { name: 'risk', title: 'Risk', icon: ChartColumn, group: 'Decide' },
  { name: 'estimating', title: 'Estimating', icon: Calculator, group: 'Decide' },
  { name: 'log', title: 'Log', icon: ScrollText, group: 'Look back' },
  { name: 'versions', title: 'Versions', icon: Layers, group: 'Look back' },
  { name: 'rivals', title: 'Rivals', icon: Users, group: 'Look back', shared: true },
]
